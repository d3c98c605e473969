/**
 * The API as its readers see it, in the shape of LÖVR's own `api/init.lua`. It is what the site is
 * built from and what `lovr docs export` prints. Fields that LÖVR's form lacks are marked "Ours".
 */

export type Language = "lua" | "typescript";

/** An argument, a result, or a field of a table. */
export interface Value {
  /** Begins with `...` if it takes all that remain. */
  name: string;
  /** One of Lua's types, an object, an enum, or `*` for several. */
  type: string;
  /** Ours: the exact type in each language, where `type` says less. */
  exactly?: Record<Language, string>;
  description?: string;
  /** A Lua expression. With `nil`, the value is merely optional. */
  default?: string;
  table?: Value[];
  /** Of a function. */
  arguments?: Value[];
  returns?: Value[];
}

export interface Status {
  deprecated?: true;
  /** Ours: what to use in place of something deprecated. */
  advice?: string;
  /** Ours: LÖVR 0.18 does not have it. */
  addition?: true;
}

export interface Variant extends Status {
  description?: string;
  arguments: Value[];
  returns: Value[];
}

export interface Sample {
  description?: string;
  /** In Lua. */
  code: string;
  /** Ours. */
  typescript?: string;
}

export interface Item extends Status {
  name: string;
  /** The full name, such as `Pass:cube`. */
  key: string;
  summary: string;
  description?: string;
  /** The key of its module. */
  module?: string;
  /** Puts it in the section with the same tag. */
  tag?: string;
  notes?: string;
  examples?: Sample[];
  related?: string[];
}

export interface Section {
  name: string;
  description?: string;
  tag?: string;
  /** Keys of the functions that it lists besides those with its tag. */
  links?: string[];
}

export interface Term {
  name: string;
  description: string;
}

export interface FunctionItem extends Item {
  variants: Variant[];
}

export interface EnumItem extends Item {
  values: Term[];
}

export interface ObjectItem extends Item {
  methods: FunctionItem[];
  extends?: string;
  constructors?: string[];
  sections?: Section[];
  /** Ours, for vectors and for objects with properties. */
  fields?: Term[];
  operators?: Term[];
}

export interface ModuleItem extends Item {
  functions: FunctionItem[];
  objects: ObjectItem[];
  enums: EnumItem[];
  sections?: Section[];
  /** A library that is loaded with `require`. */
  external?: true;
  /** Ours: what a project may set on a library, and its constants. */
  fields?: Term[];
  /** Ours: global names, and the key that each stands for. */
  globals?: Record<string, string>;
}

export interface Reference {
  modules: ModuleItem[];
  callbacks: FunctionItem[];
}
