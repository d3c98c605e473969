import { addCopyButtons } from "./copy.ts";
import { applyPreferences, connectPreferences } from "./preferences.ts";
import { SearchDialog } from "./search_dialog.ts";
import { fillSidebar } from "./sidebar.ts";

applyPreferences();
addEventListener("DOMContentLoaded", () => {
  fillSidebar();
  connectPreferences();
  addCopyButtons();
  new SearchDialog();
});
