// Reads what a build of Gradus offers to programs. fixtures/surface.json is what it read from the
// released build.
import { execFileSync } from 'node:child_process';
import ts from 'typescript';

const isPublic = (symbol) => !symbol.getJsDocTags().some(({ name }) => name === 'internal');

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

  function membersOf(type) {
    if (type.isStringLiteral()) return [`'${type.value}'`];
    if (type.isUnion()) return type.types.flatMap(membersOf);
    if (!(type.flags & ts.TypeFlags.StructuredType)) return [];
    const members = type.getProperties().filter(isOurs).filter(isPublic);
    return members.map(({ name }) => name);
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

/** The flags in a command's help, each with `<>` after it if it takes a value. */
export function flagsOf(bin: string, command: string) {
  const args = [bin, command, '--help'].filter(Boolean);
  const help = execFileSync(process.execPath, args, { encoding: 'utf8' });
  return [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(([, ...found]) => {
    const [short, long, value] = found;
    return [short, long].filter(Boolean).map((flag) => (value ? `${flag} <>` : flag));
  });
}
