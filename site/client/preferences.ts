/** The reader's language and theme. They are attributes of the root element, which the styles follow. */

import { dataset, part } from "./dom.ts";

const CHOICES = { language: ["lua", "typescript"], theme: ["light", "dark"] };

export function applyPreferences(): void {
  for (const [name, choices] of Object.entries(CHOICES)) {
    const saved = withStorage(() => localStorage.getItem(`lovr-${name}`));
    if (saved && choices.includes(saved)) dataset[name] = saved;
  }
  showLanguage();
}

export function connectPreferences(): void {
  for (const button of languageButtons()) {
    button.onclick = (): void => choose("language", button.value);
  }
  part("header .theme").onclick = (): void => {
    const isDark = dataset.theme
      ? dataset.theme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    choose("theme", isDark ? "light" : "dark");
  };
  // A choice may have been made in another tab, or before going back to this page.
  addEventListener("storage", applyPreferences);
  addEventListener("pageshow", applyPreferences);
  showLanguage();
}

function languageButtons(): NodeListOf<HTMLButtonElement> {
  return document.querySelectorAll(".switch button");
}

function showLanguage(): void {
  for (const button of languageButtons()) {
    button.ariaPressed = String(button.value === dataset.language);
  }
}

function choose(name: keyof typeof CHOICES, value: string): void {
  dataset[name] = value;
  withStorage(() => localStorage.setItem(`lovr-${name}`, value));
  showLanguage();
}

/** Where a browser forbids storage, a choice lasts as long as the page. */
function withStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
