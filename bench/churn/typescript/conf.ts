lovr.conf = (t) => {
  t.modules.headset = false;
  t.window = undefined;
};
