import { Blob } from "../../data/blob.ts";
import type { ModelContents } from "../../data/model/contents.ts";
import { enumerate } from "../../platform/native/functions.ts";
import type * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { NodePose } from "../driver.ts";
import type { Instance } from "./instance.ts";
import { poseFrom } from "./poses.ts";

/** A glTF model of a controller and the poses of its moving parts, from XR_MSFT_controller_model. */
export class ControllerModel {
  readonly file: Blob;
  readonly #parts: C.Structs["XrControllerModelNodePropertiesMSFT"][];

  private constructor(
    private readonly xr: C.Functions,
    readonly session: bigint,
    private readonly key: bigint,
  ) {
    const bytes = enumerate(
      (count) => new Uint8Array(count),
      (...list) => xr.xrLoadControllerModelMSFT(session, key, ...list),
    );
    this.file = new Blob(bytes, "Controller.glb");
    this.#parts = enumerate(
      (count) => structs("XrControllerModelNodePropertiesMSFT", count),
      (nodeCapacityInput, count, nodeProperties) => {
        const list = struct("XrControllerModelPropertiesMSFT", {
          nodeCapacityInput,
          nodeProperties,
        });
        xr.xrGetControllerModelPropertiesMSFT(session, key, list);
        count[0] = list.read().nodeCountOutput;
      },
    ).readAll();
  }

  /** Nothing, until the runtime has seen a controller in that hand. */
  static of(instance: Instance, session: bigint, hand: string): ControllerModel | undefined {
    if (!instance.has("XR_MSFT_controller_model") || !/^hand\/\w+$/.test(hand)) return undefined;
    const state = struct("XrControllerModelKeyStateMSFT");
    instance.xr.xrGetControllerModelKeyMSFT(session, instance.path(`/user/${hand}`), state);
    const { modelKey } = state.read();
    return modelKey ? new ControllerModel(instance.xr, session, modelKey) : undefined;
  }

  poses({ nodes }: ModelContents): NodePose[] {
    const nodeCapacityInput = this.#parts.length;
    const nodeStates = structs("XrControllerModelNodeStateMSFT", nodeCapacityInput);
    const state = struct("XrControllerModelStateMSFT", { nodeCapacityInput, nodeStates });
    this.xr.xrGetControllerModelStateMSFT(this.session, this.key, state);

    // Names repeat in these files, so a part is known by its ancestor's name too.
    const isUnder = (node: number | undefined, name: string): boolean =>
      node !== undefined && (nodes[node].name === name || isUnder(nodes[node].parent, name));
    return this.#parts.flatMap(({ nodeName, parentNodeName }, i): NodePose[] => {
      const node = nodes.findIndex(({ name, parent }) =>
        name === nodeName && (!parentNodeName || isUnder(parent, parentNodeName))
      );
      return node < 0 ? [] : [[node, poseFrom(nodeStates.read(i).nodePose)]];
    });
  }
}
