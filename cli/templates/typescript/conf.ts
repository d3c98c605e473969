lovr.conf = (t) => {
  t.identity = "NAME";
  t.window.title = "NAME";
  t.window.resizable = true;
};
