// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $graphics_mesh_legacy from "../../../graphics/mesh/legacy.ts";
import { Blob } from "../../../data/blob.ts";
import { Buffer } from "../../../graphics/buffer/buffer.ts";
import { Material } from "../../../graphics/material.ts";
import { Mesh } from "../../../graphics/mesh/mesh.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { type Data } from "../../../common/value.ts";
import { type MeshDrawMode } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.TABLE, [Blob]);
const SLOT_2 = new $.Slot($.NIL | $.TABLE);
const SLOT_3 = new $.Slot(0, [Blob]);
const SLOT_4 = new $.Slot(0, [], [$bindings_generated_enums.DataType.spellings]);
const VARIANTS_5 = new $.Variants([
  new $.Pattern(0, [SLOT_2]),
  new $.Pattern(1, [SLOT_3, SLOT_4]),
]);
const SLOT_6 = new $.Slot($.NUMBER);
const VARIANTS_7 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_6, SLOT_6, SLOT_6, SLOT_6, SLOT_6, SLOT_6]),
]);
const SLOT_8 = new $.Slot(0, [Material]);
const SLOT_9 = new $.Slot(0, [Texture]);
const NAMES_10 = ["scale"];
const SLOT_11 = new $.Slot($.TABLE);
const VARIANTS_12 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_11]),
  new $.Pattern(1, [SLOT_6, SLOT_6], true),
]);
const VARIANTS_13 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_6, SLOT_11]),
  new $.Pattern(1, [SLOT_6, SLOT_6, SLOT_6], true),
]);
const SLOT_14 = new $.Slot($.NIL | $.NUMBER);
const VARIANTS_15 = new $.Variants([
  new $.Pattern(0, [SLOT_2]),
  new $.Pattern(1, [SLOT_3, SLOT_14]),
]);
const SLOT_16 = new $.Slot(0, [Mesh]);
const SLOT_17 = new $.Slot($.STRING);
const VARIANTS_18 = new $.Variants([
  new $.Pattern(0, [SLOT_16, SLOT_14, SLOT_11]),
  new $.Pattern(1, [SLOT_16, SLOT_14, SLOT_17], true),
]);
const VARIANTS_19 = new $.Variants([
  new $.Pattern(0, [SLOT_16, SLOT_11]),
  new $.Pattern(1, [SLOT_16, SLOT_17], true),
]);

export const MeshBinding: TypeBinding<Mesh> = {
  name: "Mesh",
  class: Mesh,
  methods: {
    getVertexCount: {
      usage: [""],
      run(self) {
        return self.getVertexCount() satisfies number;
      },
    },
    getVertexStride: {
      usage: [""],
      run(self) {
        return self.getVertexStride() satisfies number;
      },
    },
    getVertexFormat: {
      usage: [""],
      run(self) {
        return (self.getVertexFormat() satisfies Data) ?? null;
      },
    },
    getVertexBuffer: {
      usage: [""],
      run(self) {
        return (self.getVertexBuffer() satisfies Buffer | undefined) ?? null;
      },
    },
    getVertices: {
      usage: ["index?, count?"],
      run(self, call) {
        const index_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
        return self.getVertices(index_, count_) satisfies ArrayLike<ArrayLike<number>>;
      },
    },
    setVertices: {
      usage: ["vertices, index?, count?"],
      run(self, call) {
        const vertices_ = $.asFitting(call.next("vertices"), SLOT_1, "a table or a Blob");
        const index_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
        self.setVertices(vertices_, index_, count_);
      },
    },
    getIndices: {
      usage: [""],
      run(self) {
        return (self.getIndices() satisfies ArrayLike<number> | undefined) ?? null;
      },
    },
    setIndices: {
      usage: ["indices?", "blob: Blob, type"],
      run(self, call) {
        switch (VARIANTS_5.choose(call)) {
          case 0: {
            const indices_ = call.skipNil() ? undefined : $.asList(call.next("indices"), (value) => $.asInteger(value));
            self.setIndices(indices_);
            return;
          }
          default: {
            const blob_ = $.asObject<Blob>(call.next("blob"), Blob, "Blob");
            const type_ = $bindings_generated_enums.DataType.read(call.next("type"));
            self.setIndexBytes(blob_, type_);
            return;
          }
        }
      },
    },
    getIndexBuffer: {
      usage: [""],
      run(self) {
        return (self.getIndexBuffer() satisfies Buffer | undefined) ?? null;
      },
    },
    setIndexBuffer: {
      usage: ["buffer?: Buffer"],
      run(self, call) {
        const buffer_ = call.skipNil() ? undefined : $.asObject<Buffer>(call.next("buffer"), Buffer, "Buffer");
        self.setIndexBuffer(buffer_);
      },
    },
    getBoundingBox: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getBoundingBox() satisfies readonly [(number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    setBoundingBox: {
      usage: ["", "minx, maxx, miny, maxy, minz, maxz"],
      run(self, call) {
        switch (VARIANTS_7.choose(call)) {
          case 0: {
            self.setBoundingBox();
            return;
          }
          default: {
            const minx_ = $.readNumber(call, "minx");
            const maxx_ = $.readNumber(call, "maxx");
            const miny_ = $.readNumber(call, "miny");
            const maxy_ = $.readNumber(call, "maxy");
            const minz_ = $.readNumber(call, "minz");
            const maxz_ = $.readNumber(call, "maxz");
            self.setBoundingBox(minx_, maxx_, miny_, maxy_, minz_, maxz_);
            return;
          }
        }
      },
    },
    computeBoundingBox: {
      usage: [""],
      run(self) {
        return self.computeBoundingBox() satisfies boolean;
      },
    },
    getDrawMode: {
      usage: [""],
      run(self) {
        return self.getDrawMode() satisfies MeshDrawMode;
      },
    },
    setDrawMode: {
      usage: ["mode"],
      run(self, call) {
        const mode_ = $bindings_generated_enums.MeshDrawMode.read(call.next("mode"));
        self.setDrawMode(mode_);
      },
    },
    getDrawRange: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDrawRange() satisfies readonly [(number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    setDrawRange: {
      usage: ["start?, count?, offset?"],
      run(self, call) {
        const start_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("start")), 1, Infinity);
        const count_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        self.setDrawRange(start_, count_, offset_);
      },
    },
    getMaterial: {
      usage: [""],
      run(self) {
        return (self.getMaterial() satisfies Material | undefined) ?? null;
      },
    },
    setMaterial: {
      usage: ["material?"],
      run(self, call) {
        const material_ = call.skipNil() ? undefined : $.select(call.next("material"), (value) =>
          SLOT_8.fits(value) ? $.asObject<Material>(value, Material, "Material")
          : SLOT_9.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
          : $.refuse("a Material or a Texture", value));
        self.setMaterial(material_);
      },
    },
    draw: {
      usage: ["x, y, z, scale?, rotation?, instances?", "position: Vec3, scale?, rotation?, instances?", "transform: Mat4, instances?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_10, false, 1);
        const instances_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("instances")), 0, 4294967295);
        $graphics_mesh_legacy.draw(self, placement_, instances_);
      },
    },
    getVertex: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        return call.tuple($graphics_mesh_legacy.getVertex(self, index_) satisfies ArrayLike<number>);
      },
    },
    setVertex: {
      usage: ["index, numbers", "index, ...numbers"],
      run(self, call) {
        switch (VARIANTS_12.choose(call)) {
          case 0: {
            const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
            const numbers_ = $.asList(call.next("numbers"), (value) => $.asNumber(value));
            $graphics_mesh_legacy.setVertex(self, index_, numbers_);
            return;
          }
          default: {
            const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
            const numbers_ = $.readRest(call, "numbers", (value) => $.asNumber(value));
            $graphics_mesh_legacy.setVertex(self, index_, numbers_);
            return;
          }
        }
      },
    },
    getVertexAttribute: {
      usage: ["index, attribute"],
      run(self, call) {
        const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        const attribute_ = $.within($.asInteger(call.nextJudged("attribute")), 1, Infinity);
        return call.tuple($graphics_mesh_legacy.getVertexAttribute(self, index_, attribute_) satisfies ArrayLike<number>);
      },
    },
    setVertexAttribute: {
      usage: ["index, attribute, numbers", "index, attribute, ...numbers"],
      run(self, call) {
        switch (VARIANTS_13.choose(call)) {
          case 0: {
            const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
            const attribute_ = $.within($.asInteger(call.nextJudged("attribute")), 1, Infinity);
            const numbers_ = $.asList(call.next("numbers"), (value) => $.asNumber(value));
            $graphics_mesh_legacy.setVertexAttribute(self, index_, attribute_, numbers_);
            return;
          }
          default: {
            const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
            const attribute_ = $.within($.asInteger(call.nextJudged("attribute")), 1, Infinity);
            const numbers_ = $.readRest(call, "numbers", (value) => $.asNumber(value));
            $graphics_mesh_legacy.setVertexAttribute(self, index_, attribute_, numbers_);
            return;
          }
        }
      },
    },
    getVertexMap: {
      usage: [""],
      run(self) {
        return ($graphics_mesh_legacy.getVertexMap(self) satisfies ArrayLike<number> | undefined) ?? null;
      },
    },
    setVertexMap: {
      usage: ["indices?", "blob: Blob, size?"],
      run(self, call) {
        switch (VARIANTS_15.choose(call)) {
          case 0: {
            const indices_ = call.skipNil() ? undefined : $.asList(call.next("indices"), (value) => $.asInteger(value));
            $graphics_mesh_legacy.setVertexMap(self, indices_);
            return;
          }
          default: {
            const blob_ = $.asObject<Blob>(call.next("blob"), Blob, "Blob");
            const size_ = call.skipNil() ? 4 : $.asInteger(call.nextJudged("size"));
            $graphics_mesh_legacy.setVertexMapBytes(self, blob_, size_);
            return;
          }
        }
      },
    },
    attachAttributes: {
      usage: ["mesh: Mesh, divisor?, names", "mesh: Mesh, divisor?, ...names"],
      run(self, call) {
        switch (VARIANTS_18.choose(call)) {
          case 0: {
            const mesh_ = $.asObject<Mesh>(call.next("mesh"), Mesh, "Mesh");
            const divisor_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("divisor")), 0, 1);
            const names_ = $.asList(call.next("names"), (value) => $.asString(value));
            $graphics_mesh_legacy.attachAttributes(self, mesh_, divisor_, names_);
            return;
          }
          default: {
            const mesh_ = $.asObject<Mesh>(call.next("mesh"), Mesh, "Mesh");
            const divisor_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("divisor")), 0, 1);
            const names_ = $.readRest(call, "names", (value) => $.asString(value));
            $graphics_mesh_legacy.attachAttributes(self, mesh_, divisor_, names_);
            return;
          }
        }
      },
    },
    detachAttributes: {
      usage: ["mesh: Mesh, names", "mesh: Mesh, ...names"],
      run(self, call) {
        switch (VARIANTS_19.choose(call)) {
          case 0: {
            const mesh_ = $.asObject<Mesh>(call.next("mesh"), Mesh, "Mesh");
            const names_ = $.asList(call.next("names"), (value) => $.asString(value));
            $graphics_mesh_legacy.detachAttributes(self, mesh_, names_);
            return;
          }
          default: {
            const mesh_ = $.asObject<Mesh>(call.next("mesh"), Mesh, "Mesh");
            const names_ = $.readRest(call, "names", (value) => $.asString(value));
            $graphics_mesh_legacy.detachAttributes(self, mesh_, names_);
            return;
          }
        }
      },
    },
    isAttributeEnabled: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $graphics_mesh_legacy.isAttributeEnabled(self, name_) satisfies boolean;
      },
    },
    setAttributeEnabled: {
      usage: ["name, enabled?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const enabled_ = $.asBoolean(call.next("enabled"));
        $graphics_mesh_legacy.setAttributeEnabled(self, name_, enabled_);
      },
    },
  },
};
