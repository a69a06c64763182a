// Reads what a build of Gradus offers to programs. Each release's surface.json is what it read from
// that release's build.
import { execFileSync } from 'node:child_process';
import ts from 'typescript';

const isPublic = (symbol) => !symbol.getJsDocTags().some(({ name }) => name === 'internal');

/** How far fields are followed. Types without an exported name are reached only in this way. */
const DEPTH = 3;

/** Each exported name, types too, with its fields, its methods, or the texts that it may be. */
export function declarationsOf(entry: string) {
  const program = ts.createProgram([entry], {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2023.d.ts'],
    types: [],
    strict: true,
  });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    !declarations.some((at) => program.isSourceFileDefaultLibrary(at.getSourceFile()));

  function membersOf(type, depth = DEPTH) {
    if (type.isStringLiteral()) return [`'${type.value}'`];
    if (type.isUnion()) return type.types.flatMap((one) => membersOf(one, depth));
    if (depth === 0 || !(type.flags & ts.TypeFlags.StructuredType)) return [];
    if (checker.isArrayType(type)) return membersOf(checker.getTypeArguments(type)[0], depth);
    const members = type.getProperties().filter(isOurs).filter(isPublic);
    return members.flatMap((member) => {
      const inner = membersOf(checker.getTypeOfSymbol(member), depth - 1);
      return [member.name, ...inner.map((name) => `${member.name}.${name}`)];
    });
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
  return Object.fromEntries(
    checker.getExportsOfModule(module).flatMap((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const members = new Set(membersOf(checker.getDeclaredTypeOfSymbol(symbol)));
      return isPublic(symbol) ? [[exported.name, [...members].sort()]] : [];
    }),
  );
}

/** Each flag, with `<>` after it if it takes a value, and again with each choice that it lists. */
function flagsIn(help: string) {
  const entries = help.replace(/\n {3,}/g, ' ').matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?(.*)/gm);
  return [...entries].flatMap(([, short, long, value, text]) => {
    const choices = /\(choices: (.*)/.exec(text)?.[1].match(/"[^"]*"/g) ?? [];
    return [
      ...[short, long].filter(Boolean).map((flag) => (value ? `${flag} <>` : flag)),
      ...choices.map((choice) => `${long} ${JSON.parse(choice)}`),
    ];
  });
}

/** The flags of every command and subcommand. Those of the program itself are under `''`. */
export function commandsOf(bin: string, path: string[] = []) {
  const help = execFileSync(process.execPath, [bin, ...path, '--help'], { encoding: 'utf8' });
  const listed = /^Commands:\n(?: .*\n)+/m.exec(help)?.[0] ?? '';
  const names = listed.match(/(?<=^ {2})\w[\w-]*/gm)?.filter((name) => name !== 'help') ?? [];
  return Object.assign(
    { [path.join(' ')]: flagsIn(help) },
    ...names.map((name) => commandsOf(bin, [...path, name])),
  );
}
