// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Blob } from "../../../data/blob.ts";
import { FileBinding } from "../../../bindings/generated/filesystem/File.ts";
import { type File } from "../../../filesystem/file.ts";
import { type FilesystemModule } from "../../../filesystem/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.STRING);
const SLOT_2 = new $.Slot($.NUMBER);
const VARIANTS_3 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_1, SLOT_2]),
]);
const SLOT_4 = new $.Slot($.STRING | $.BYTES);
const SLOT_5 = new $.Slot(0, [Blob]);

export const filesystemBinding: ModuleBinding<FilesystemModule> = {
  name: "filesystem",
  title: "lovr.filesystem",
  types: [FileBinding],
  vectors: [],
  globals: {},
  functions: {
    read: {
      usage: ["path", "path, bytes"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const path_ = $.asString(call.next("path"));
            const result: readonly [(Uint8Array | undefined)?, (string | undefined)?] | undefined = self.read(path_);
            return call.tuple(result && [result[0] && new $.ByteString(result[0]), result[1]].slice(0, result.length));
          }
          default: {
            const path_ = $.asString(call.next("path"));
            const bytes_ = $.asInteger(call.nextJudged("bytes"));
            const result: readonly [Uint8Array | undefined, number | string] = self.readCounted(path_, bytes_);
            return call.tuple(result && [result[0] && new $.ByteString(result[0]), result[1]]);
          }
        }
      },
    },
    write: {
      usage: ["path, content"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        const content_ = $.select(call.next("content"), (value) =>
          SLOT_4.fits(value) ? $.asBytes(value)
          : SLOT_5.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : $.refuse("a string or a Blob", value));
        return call.tuple(self.write(path_, content_) satisfies readonly [boolean, (string | undefined)?]);
      },
    },
    append: {
      usage: ["path, content"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        const content_ = $.select(call.next("content"), (value) =>
          SLOT_4.fits(value) ? $.asBytes(value)
          : SLOT_5.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : $.refuse("a string or a Blob", value));
        return call.tuple(self.append(path_, content_) satisfies readonly [(number | undefined)?, (string | undefined)?] | undefined);
      },
    },
    createDirectory: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return call.tuple(self.createDirectory(path_) satisfies readonly [boolean, (string | undefined)?]);
      },
    },
    remove: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return call.tuple(self.remove(path_) satisfies readonly [boolean, (string | undefined)?]);
      },
    },
    newBlob: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return call.tuple(self.newBlob(path_) satisfies readonly [(Blob | undefined)?, (string | undefined)?] | undefined);
      },
    },
    newFile: {
      usage: ["path, mode"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        const mode_ = $bindings_generated_enums.OpenMode.read(call.next("mode"));
        return call.tuple(self.newFile(path_, mode_) satisfies readonly [(File | undefined)?, (string | undefined)?] | undefined);
      },
    },
    load: {
      usage: ["path, mode?"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        const mode_ = $.asString(call.next("mode") ?? "bt");
        return call.tuple(self.load(path_, mode_) satisfies readonly [(unknown | undefined)?, (string | undefined)?] | undefined);
      },
    },
    isFile: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return self.isFile(path_) satisfies boolean;
      },
    },
    isDirectory: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return self.isDirectory(path_) satisfies boolean;
      },
    },
    getDirectoryItems: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return self.getDirectoryItems(path_) satisfies ArrayLike<string>;
      },
    },
    getSize: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return call.tuple(self.getSize(path_) satisfies readonly [(number | undefined)?, (string | undefined)?] | undefined);
      },
    },
    getLastModified: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return call.tuple(self.getLastModified(path_) satisfies readonly [(number | undefined)?, (string | undefined)?] | undefined);
      },
    },
    getRealDirectory: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return (self.getRealDirectory(path_) satisfies string | undefined) ?? null;
      },
    },
    mount: {
      usage: ["path, mountpoint?, append?, root?"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        const mountpoint_ = $.asString(call.next("mountpoint") ?? "/");
        const append_ = $.asBoolean(call.next("append"));
        const root_ = $.asString(call.next("root") ?? "/");
        return call.tuple(self.mount(path_, mountpoint_, append_, root_) satisfies readonly [boolean, (string | undefined)?]);
      },
    },
    unmount: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return self.unmount(path_) satisfies boolean;
      },
    },
    watch: {
      usage: [""],
      run(self) {
        self.watch();
      },
    },
    unwatch: {
      usage: [""],
      run(self) {
        self.unwatch();
      },
    },
    getIdentity: {
      usage: [""],
      run(self) {
        return (self.getIdentity() satisfies string | undefined) ?? null;
      },
    },
    setIdentity: {
      usage: ["identity, precedence?"],
      run(self, call) {
        const identity_ = $.asString(call.next("identity"));
        const precedence_ = $.asBoolean(call.next("precedence"));
        self.setIdentity(identity_, precedence_);
      },
    },
    getRequirePath: {
      usage: [""],
      run(self) {
        return self.getRequirePath() satisfies string;
      },
    },
    setRequirePath: {
      usage: ["path?"],
      run(self, call) {
        const path_ = call.skipNil() ? undefined : $.asString(call.next("path"));
        self.setRequirePath(path_);
      },
    },
    getSaveDirectory: {
      usage: [""],
      run(self) {
        return (self.getSaveDirectory() satisfies string | undefined) ?? null;
      },
    },
    getSource: {
      usage: [""],
      run(self) {
        return (self.getSource() satisfies string | undefined) ?? null;
      },
    },
    setSource: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        self.setSource(path_);
      },
    },
    getAppdataDirectory: {
      usage: [""],
      run(self) {
        return (self.getAppdataDirectory() satisfies string | undefined) ?? null;
      },
    },
    getUserDirectory: {
      usage: [""],
      run(self) {
        return (self.getUserDirectory() satisfies string | undefined) ?? null;
      },
    },
    getWorkingDirectory: {
      usage: [""],
      run(self) {
        return (self.getWorkingDirectory() satisfies string | undefined) ?? null;
      },
    },
    getExecutablePath: {
      usage: [""],
      run(self) {
        return self.getExecutablePath() satisfies string;
      },
    },
    getBundlePath: {
      usage: [""],
      run(self) {
        return self.getBundlePath() satisfies string;
      },
    },
    isFused: {
      usage: [""],
      run(self) {
        return self.isFused() satisfies boolean;
      },
    },
  },
};
