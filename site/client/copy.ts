import { element } from "./dom.ts";

export function addCopyButtons(): void {
  if (!navigator.clipboard) return;
  for (const figure of document.querySelectorAll("figure.code")) {
    const button = element("button", { className: "copy" }, "Copy");
    button.onclick = async (): Promise<void> => {
      const text = figure.querySelector("pre")!.textContent;
      button.textContent = await navigator.clipboard.writeText(text).then(
        () => "Copied",
        () => "Not allowed",
      );
      setTimeout(() => button.textContent = "Copy", 1500);
    };
    figure.append(button);
  }
}
