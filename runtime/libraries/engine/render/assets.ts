/** Materials and models in the form that `shaders/modular` draws, made once for all who share them. */

import type * as api from "../../../bindings/generated/declarations.ts";
import { LovrObject } from "../../../common/object.ts";
import type { Value } from "../../../common/value.ts";
import type { Model } from "../../../graphics/model/model.ts";
import type { Host } from "../../host.ts";
import { ModularMaterial } from "../../modular/material.ts";
import type { ModularMesh } from "../../modular/mesh.ts";
import type { ModularModule } from "../../modular/module.ts";

export interface Surface {
  /** What the project gets back. */
  given: LovrObject;
  handle: api.LovrObject;
  material: ModularMaterial;
}

export interface LoadedModel {
  handle: api.Model;
  meshes: ModularMesh[];
  box: ReturnType<api.Model["getBoundingBox"]>;
}

export class Assets {
  readonly #surfaces = new WeakMap<LovrObject, ModularMaterial>();
  readonly #files = new Map<string, LoadedModel>();
  readonly #models = new WeakMap<Model, LoadedModel>();
  #plain?: Surface;

  constructor(private readonly host: Host) {}

  get modular(): ModularModule {
    return this.host.library("shaders/modular");
  }

  /** For an object without a material. */
  get plain(): Surface {
    return this.#plain ??= this.surface(this.modular.newMaterial());
  }

  surface(source: Value): Surface {
    const given = source instanceof LovrObject ? source : this.modular.newMaterial(source);
    const material = given instanceof ModularMaterial
      ? given
      : this.#surfaces.get(given) ?? this.modular.newMaterial(given);
    this.#surfaces.set(given, material);
    return { given, material, handle: this.host.toPublic(given) };
  }

  model(source: Model | string): LoadedModel {
    const { host } = this;
    if (typeof source !== "string") {
      if (!this.#models.has(source)) {
        this.#models.set(source, this.#takeApart(host.toPublic(source)));
      }
      return this.#models.get(source)!;
    }
    if (!this.#files.has(source)) {
      if (!host.lovr.filesystem.isFile(source)) throw host.missingFile(source);
      this.#files.set(source, this.#takeApart(host.lovr.graphics.newModel(source)));
    }
    return this.#files.get(source)!;
  }

  #takeApart(handle: api.Model): LoadedModel {
    const meshes = this.modular.newObject(this.host.toCanonical<Model>(handle)).getMeshes();
    return { handle, meshes, box: handle.getBoundingBox() };
  }
}
