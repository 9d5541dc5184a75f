// A run as a JUnit 5 test. It works by reflection, since a counterexample may need private fields, or an object that no
// constructor builds.

import type { Binding, Execution, File, Invocation } from "../generated/types";
import { SUPPORT } from "./support";

const RANGES = { int: 2n ** 31n, long: 2n ** 63n };

/** In ASCII, and with no `\u` escape for a character that would end the literal. */
function quoted(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&").replace(/[^ -~]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return code < 32 ? `\\${code.toString(8).padStart(3, "0")}` : `\\u${code.toString(16).padStart(4, "0")}`;
  });
  return `"${escaped}"`;
}

/** The text of a string or a character, as the prover spells it. */
function unquoted(literal: string): string {
  const unit = (_: string, code: string | undefined, own: string): string =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : own;
  return literal.slice(1, -1).replace(/\\(?:u(\w{4})|(.))/g, unit);
}

/** Java expressions for the names and values of a run. */
class Speller {
  private readonly classes: Map<string, string>;
  private readonly roots = new Map([
    ["this", "self"],
    ["\\result", "result"],
  ]);

  constructor({ classes, parameters }: Invocation) {
    this.classes = new Map(classes);
    for (const [at, [name]] of parameters.entries()) {
      const isFree = /^[a-zA-Z]\w*$/.test(name) && !/^(self|result|thrown|argument\d+)$/.test(name);
      this.roots.set(name, isFree ? name : `argument${at}`);
    }
  }

  type(key: string): string {
    const [, element = key, brackets = ""] = key.match(/^(?:some )?(.*?)((?:\[\])*)$/) ?? [];
    return `type(${quoted((this.classes.get(element) ?? element) + brackets)})`;
  }

  variable(name: string): string | undefined {
    return this.roots.get(name);
  }

  /** The object or the class that has a location, and the location's name or index. */
  location(name: string): string {
    const [, owner = "", field, index] = name.match(/^(.*)(?:\.([^.[\]]+)|\[(\d+)\])$/) ?? [];
    const holder = this.classes.has(owner) && !this.roots.has(owner) ? this.type(owner) : this.read(owner);
    return `${holder}, ${index ?? quoted(field ?? "")}`;
  }

  read(name: string): string {
    return this.roots.get(name) ?? `get(${this.location(name)})`;
  }

  /** `state` holds the names that a value may refer to. */
  value(text: string, state: Binding[]): string {
    const array = text.match(/^new (.*?)\[(\d+)\](.*)$/);
    if (array) return `array(${this.type(`${array[1]}${array[3]}`)}, ${array[2]})`;
    // A run does not say what is inside an object of the library.
    if (text === "new Object" || (text.startsWith("new ") && this.classes.has(text.slice(4)))) {
      return `blank(${this.type(text.slice(4))})`;
    }
    if (text.startsWith('"')) return `new String(${quoted(unquoted(text))})`;
    if (text.startsWith("'")) return /^'\w'$/.test(text) ? text : `(char) ${unquoted(text).charCodeAt(0)}`;
    if (/^(true|false|null)$/.test(text)) return text;
    if (/^-?\d+$/.test(text)) {
      const fits = (limit: bigint): boolean => -limit <= BigInt(text) && BigInt(text) < limit;
      if (fits(RANGES.long)) return fits(RANGES.int) ? text : `${text}L`;
      throw new Error(`Java has no number ${text}: choose the integer mode \`checked\` or \`java\``);
    }
    const isNamed = state.some(({ name }) => name === text) || this.classes.has(text.replace(/\.[^.]*$/, ""));
    if (isNamed) return this.read(text);
    throw new Error(`the value \`${text}\` cannot be written in a test`);
  }

  /** That a location holds a value. */
  holds({ name, value }: Binding, state: Binding[]): string {
    const actual = this.read(name);
    const length = value.match(/^new .*?\[(\d+)\]/)?.[1];
    if (length) return `hasLength(${actual}, ${length})`;
    const expected = this.value(value, state);
    return value.startsWith("new ") ? `${actual} != null` : `same(${actual}, ${expected})`;
  }
}

function setUp({ before, parameters }: Invocation, java: Speller): string[] {
  const unread = parameters.filter(([parameter]) => !before.some(({ name }) => name === parameter));
  return [...before, ...unread.map(([name]) => ({ name, value: "null" }))].map(({ name, value }) => {
    const [variable, text] = [java.variable(name), java.value(value, before)];
    return variable ? `Object ${variable} = ${text};` : `set(${java.location(name)}, ${text});`;
  });
}

function callAndCheck({ invocation, ending, message }: Execution, java: Speller): string[] {
  const { method, parameters, before, after } = invocation;
  const receiver = before.some(({ name }) => name === "this") && method !== "<init>" ? "self" : "null";
  const signature = quoted(`${method}(${parameters.map(([, type]) => type.replace(/^.*\./, "")).join(",")})`);
  const args = parameters.map(([name]) => `, ${java.variable(name)}`).join("");
  const call = `call(${java.type(invocation.class)}, ${signature}, ${receiver}${args})`;
  if (!after) return ["// The JVM does not check JML, so this only repeats the call.", `${call};`];

  const thrown = after.find(({ name }) => name === "\\exception");
  const [isWrong, failure] = [ending === "broken", quoted(message.replaceAll("`", ""))];
  const facts = after.filter(
    (binding) => binding !== thrown && (binding.name === "\\result" || !java.variable(binding.name)),
  );
  const conditions = facts.map((binding) => java.holds(binding, after));
  const run = thrown
    ? [
        "Throwable thrown = null;",
        "try {",
        `    ${call};`,
        "} catch (Throwable caught$) {",
        "    thrown = caught$;",
        "}",
      ]
    : [`Object ${method === "<init>" ? "self" : "result"} = ${call};`];
  if (thrown) conditions.unshift(`${java.type(thrown.value)}.isInstance(thrown)`);
  const outcome = conditions.join("\n                && ") || "true";
  return [
    ...run,
    isWrong ? "// This outcome breaks the contract." : "// This outcome keeps the contract.",
    `boolean recurs$ = ${outcome};`,
    isWrong
      ? `if (recurs$) throw new AssertionError(${failure});`
      : 'if (!recurs$) throw new AssertionError("the outcome has changed");',
  ];
}

/** Throws if the run has a value that Java has not. */
export function junitTest(execution: Execution): File {
  const { invocation } = execution;
  const java = new Speller(invocation);
  const words = `${invocation.class} ${invocation.method}`.match(/[a-zA-Z]\w*/g) ?? [];
  const name = `${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("")}RunTest`;
  const body = [...setUp(invocation, java), "", ...callAndCheck(execution, java)];
  const text = [
    `class ${name} {`,
    "    @org.junit.jupiter.api.Test",
    "    void run() throws Throwable {",
    ...body.map((line) => line && `        ${line}`),
    "    }",
    "",
    `${SUPPORT}}`,
    "",
  ];
  return { name: `${name}.java`, text: text.join("\n") };
}
