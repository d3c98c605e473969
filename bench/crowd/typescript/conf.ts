lovr.conf = (t) => {
  t.modules.audio = t.modules.headset = false;
  t.window = undefined;
};
