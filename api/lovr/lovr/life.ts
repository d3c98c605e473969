import {
  boolean,
  callback,
  data,
  type Functions,
  integer,
  literal,
  number,
  object,
  oneOf,
  record,
  string,
} from "../../schema.ts";

const step = {
  returns: {
    result: oneOf([integer(), literal("restart")], {
      optional: true,
      doc: "An exit code or `restart` to end the run, or nothing to go on.",
    }),
    cookie: data({ doc: "With `restart`: what the next run finds in `arg.restart`." }),
  },
};

const skip = boolean({
  doc: "True if the pass should not be submitted, as when you have done so.",
});

export const lifeCallbacks: Functions = {
  load: {
    summary: "Runs once before the first frame: the place to load assets and build the scene.",
    notes: "In TypeScript it may be `async`, and the first frame waits for it.",
    arguments: {
      arg: record({
        restart: data({ optional: true, doc: "What `lovr.restart` returned, after a restart." }),
      }, { items: string(), doc: "The words that followed the project on the command line." }),
    },
    example: {
      lua: `local level

function lovr.load(arg)
  level = arg[1] or 'garden'
  print('Entering ' .. level)
end`,
      typescript: `let level: string;

lovr.load = (arg) => {
  level = arg[0] ?? "garden";
  console.log(\`Entering \${level}\`);
};`,
    },
    related: ["lovr.conf", "lovr.update", "lovr.restart"],
  },
  update: {
    summary: "Runs on every frame, after the events and before drawing: the place to move things.",
    arguments: { dt: number({ doc: "Seconds since the previous frame." }) },
    example: {
      lua: `local angle = 0

function lovr.update(dt)
  angle = angle + dt * math.pi -- half a turn a second
end`,
      typescript: `let angle = 0;

lovr.update = (dt) => {
  angle += dt * Math.PI; // half a turn a second
};`,
    },
    related: ["lovr.draw", "lovr.timer.getDelta"],
  },
  draw: {
    summary: "Records what the headset shows in this frame, or the window if there is no headset.",
    notes:
      "It runs once for both eyes. The pass starts each frame empty and in its default state, " +
      "with its cameras already at the eyes.",
    arguments: { pass: object("Pass", { doc: "Where to record the draws." }) },
    returns: { skip },
    example: {
      lua: `function lovr.draw(pass)
  pass:setColor(0x7c5cff)
  pass:cube(0, 1.7, -2, .5, lovr.timer.getTime())
end`,
      typescript: `lovr.draw = (pass) => {
  pass.setColor(0x7c5cff);
  pass.cube(0, 1.7, -2, 0.5, lovr.timer.getTime());
};`,
    },
    related: ["lovr.mirror", "lovr.update", "Pass"],
  },
  rendergui: {
    summary: "Runs once a frame while `engine/canvas` is required, to redraw what changes on it.",
    notes:
      "A global function of this name serves too. It runs after `lovr.draw`, or before it if the canvas is not over a window.",
    addition: true,
    related: ["canvas.clear"],
  },
  mirror: {
    summary: "Records what the desktop window shows.",
    description:
      "The default copies the headset's picture, or calls `lovr.draw` if there is no headset. " +
      "Replace it for a spectator's view or a heads-up display.",
    provided: true,
    arguments: { pass: object("Pass", { doc: "The window's pass." }) },
    returns: { skip },
    example: {
      lua: `local mirror = lovr.mirror

function lovr.mirror(pass)
  mirror(pass)
  pass:text(lovr.timer.getFPS() .. ' fps', 0, .8, -2, .1)
end`,
      typescript: `const mirror = lovr.mirror;

lovr.mirror = (pass) => {
  mirror(pass);
  pass.text(\`\${lovr.timer.getFPS()} fps\`, 0, 0.8, -2, 0.1);
};`,
    },
    related: ["lovr.draw", "lovr.graphics.getWindowPass"],
  },
  run: {
    summary: "Starts the project, and returns the function that runs each of its frames.",
    description:
      "The default calls `lovr.load`. Each of its frames then hands out the queued events, steps " +
      "the timer and the headset, calls `lovr.update`, `lovr.draw` and `lovr.mirror`, and submits " +
      "and presents their passes. It finds all of these through `lovr` on every frame, so any of " +
      "them can be replaced.",
    provided: true,
    returns: { loop: callback(step, { doc: "Called over and over, until it returns a result." }) },
    example: {
      lua: `local run = lovr.run

function lovr.run()
  local frame = run()
  return function()
    if lovr.timer.getTime() > 600 then return 0 end -- a ten-minute demo
    return frame()
  end
end`,
      typescript: `const run = lovr.run;

lovr.run = () => {
  const frame = run();
  return () => lovr.timer.getTime() > 600 ? [0] : frame(); // a ten-minute demo
};`,
    },
    related: ["lovr.load", "lovr.errhand", "lovr.event.poll"],
  },
  errhand: {
    summary: "Takes over when an error is not caught.",
    description:
      "The default prints the error and its traceback to standard error, and shows them in the " +
      "window until it is closed. Escape quits, F5 restarts and Ctrl+C copies the text. With no " +
      "window on a screen, the run ends at once with exit code 1.",
    provided: true,
    arguments: {
      message: string({ doc: "The error, starting with its file and line." }),
      traceback: string({
        doc: "The calls that led to it, one to a line. LÖVR does not pass this.",
      }),
    },
    returns: {
      handler: callback(step, {
        optional: true,
        doc: "Replaces the frame function. Without one, the run ends with exit code 1.",
      }),
    },
    example: {
      lua: `local errhand = lovr.errhand

function lovr.errhand(message, traceback)
  lovr.filesystem.write('crash.txt', message .. '\\n' .. traceback)
  return errhand(message, traceback)
end`,
      typescript: `const errhand = lovr.errhand;

lovr.errhand = (message, traceback) => {
  lovr.filesystem.write("crash.txt", \`\${message}\\n\${traceback}\`);
  return errhand(message, traceback);
};`,
    },
    related: ["lovr.run", "lovr.log"],
  },
  quit: {
    summary: "Runs when the window is closed or `lovr.event.quit` is called, and can refuse.",
    arguments: { code: integer({ doc: "The exit code that was asked for." }) },
    returns: { abort: boolean({ doc: "True to keep running." }) },
    related: ["lovr.event.quit", "lovr.restart"],
  },
  restart: {
    summary: "Runs just before a restart, and can leave a value for the next run.",
    returns: {
      cookie: data({
        doc: "Plain data, tables included, that the next run finds in `arg.restart`.",
      }),
    },
    example: {
      lua: `local score = arg.restart or 0

function lovr.restart()
  return score
end`,
      typescript: `let score = 0;

lovr.load = (arg) => {
  score = Number(arg.restart ?? 0);
};

lovr.restart = () => score;`,
    },
    related: ["lovr.event.restart", "lovr.load"],
  },
  log: {
    summary:
      "Receives the runtime's own warnings and notes. The default prints them to standard error.",
    provided: true,
    arguments: {
      message: string({ doc: "What happened." }),
      level: string({ doc: "`debug`, `info`, `warn` or `error`." }),
      tag: string({ optional: true, doc: "The part of the runtime that is speaking." }),
    },
    related: ["lovr.errhand"],
  },
};
