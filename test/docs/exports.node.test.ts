import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { entries } from '../../entries.ts'
import tsconfig from '../../tsconfig.json'

const { options } = ts.convertCompilerOptionsFromJson(tsconfig.compilerOptions, process.cwd())
const program = ts.createProgram(
  entries.map(({ source }) => source),
  { ...options, pathsBasePath: process.cwd() },
)
const checker = program.getTypeChecker()

const exported = entries.flatMap(({ specifier, source }) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!).map((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
    return {
      symbol,
      line: `${specifier}: ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}${alias.name}`,
    }
  }),
)

it('exports just what we mean to keep', async () => {
  await expect(
    `${exported
      .map(({ line }) => line)
      .sort()
      .join('\n')}\n`,
  ).toMatchFileSnapshot('exports.txt')
})

it('has a doc comment on every export', () => {
  const bare = exported.filter(({ symbol }) => !symbol.getDocumentationComment(checker).length)
  expect(bare.map(({ line }) => line)).toEqual([])
})

it('lists each export once in docs/api.md, under its entry and with a line on it', () => {
  const sections = readFileSync('docs/api.md', 'utf8').split(/^## /m).slice(1)
  const listed = sections.flatMap((section) => {
    const specifier = section.split('`')[1]!
    const rows = section.matchAll(/^\| ((?:type )?)`(\w+)[^|]*\| +[^\s|]/gm)
    return [...rows].map(([, kind, name]) => `${specifier}: ${kind}${name}`)
  })
  expect(listed.sort()).toEqual(exported.map(({ line }) => line).sort())
})
