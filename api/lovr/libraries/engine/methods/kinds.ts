import { type Kind, list, object } from "../../../../schema.ts";

export const FOLDER = "libraries/engine/scene";

export const maybeObject = (doc: string): Kind => object("SceneObject", { optional: true, doc });
export const objects = (doc: string): Kind => list(object("SceneObject"), { doc });
