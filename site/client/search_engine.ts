/** A script of its own, which is loaded when the reader first searches. */

import { Search, type SearchRecord } from "../search.ts";

/** Filled in by the build. */
declare const SEARCH_RECORDS: SearchRecord[];

dispatchEvent(new CustomEvent("searchready", { detail: new Search(SEARCH_RECORDS) }));
