lovr.conf = (t) => {
  t.window = undefined;
};
