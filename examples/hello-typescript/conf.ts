lovr.conf = (t) => {
  t.window.title = "Hello";
  t.window.width = 1024;
  t.window.height = 576;
  t.window.resizable = true;
};
