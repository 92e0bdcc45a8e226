import { Bench } from '../bench.ts'
import { CONDITIONS } from '../drive/conditions.ts'
import { InputError } from '../errors.ts'
import { familyOf } from '../firmware/families.ts'
import { DocumentError, type Finding, type Problem, problemIn } from '../text/problems.ts'
import { childOf, mergeTrees, type Tree } from '../text/tree.ts'
import { suggestion } from '../text/wording.ts'
import { boardFindings } from './check-board.ts'
import { pageFindings } from './check-pages.ts'
import { dialectOf } from './dialect.ts'
import type { Profile } from './schema.ts'
import { readProfileTree } from './variant.ts'

export const MAX_VARIANTS = 32

/** The engine words its errors about a command as `commands.NAME.KEY: cause`. */
const COMMAND_ERROR = /^commands\.(.+?)(?:\.(refuses|ignores|ignoredBits))?: (.*)$/s

function inputErrorOf(attempt: () => unknown): InputError | undefined {
  try {
    attempt()
  } catch (error) {
    if (error instanceof InputError) return error
    throw error
  }
  return undefined
}

function* engineFindings(attempt: () => unknown): Generator<Finding> {
  const error = inputErrorOf(attempt)
  if (!error) return
  const match = COMMAND_ERROR.exec(error.message)
  if (!match) yield { path: [], cause: error.message }
  else yield { path: ['commands', ...match.slice(1, 3).filter(Boolean)], cause: match[3] }
}

function* conditionFindings(profile: Profile): Generator<Finding> {
  const known = Object.keys({ ...CONDITIONS, ...familyOf(profile).conditions })
  const tables = [
    { path: ['sense'], conditions: profile.sense.conditions },
    ...Object.entries(profile.commands).map(([name, { conditions }]) => ({ path: ['commands', name], conditions })),
  ]
  for (const { path, conditions } of tables) {
    for (const name of Object.keys(conditions).filter((condition) => !known.includes(condition))) {
      const cause = `the ${profile.firmware} firmware has no such condition${suggestion(name, known)}`
      yield { path: [...path, 'conditions', name], cause }
    }
  }
}

function* provenanceFindings(profile: Profile): Generator<Finding> {
  const groups = Object.keys(profile)
  for (const key of Object.keys(profile.provenance)) {
    const [group] = key.split('.')
    if (!groups.includes(group)) {
      yield { path: ['provenance', key], cause: `names no part of a profile${suggestion(group, groups)}` }
    }
  }
}

/** What one board's values say against each other, or against its firmware. The schema has judged each alone. */
function contradictions(profile: Profile, variant: string): Finding[] {
  const unknownFirmware = inputErrorOf(() => familyOf(profile))
  if (unknownFirmware) return [{ path: ['firmware'], cause: unknownFirmware.message.replace(/^firmware: /, '') }]
  const findings = [
    ...engineFindings(() => dialectOf(profile)),
    ...conditionFindings(profile),
    ...pageFindings(profile),
    ...boardFindings(profile, variant),
    ...provenanceFindings(profile),
  ]
  // Only building a drive shows that its firmware can run every command, and that its defects lie on its disks.
  return findings.length > 0 ? findings : [...engineFindings(() => new Bench().attach({ profile, variant }))]
}

function* variantFindings(profile: Profile, tree: Tree): Generator<Finding> {
  const names = Object.keys(profile.variants)
  if (names.length === 0) yield { path: ['variants'], cause: 'needs at least one variant' }
  if (names.length > MAX_VARIANTS) yield { path: ['variants'], cause: `is over the limit of ${MAX_VARIANTS} variants` }
  const written = childOf(tree, 'variants')
  const [first] = written?.kind === 'map' ? [...written.entries.keys()].filter((name) => names.includes(name)) : names
  // JavaScript puts keys that are whole numbers first.
  if (first !== names[0]) {
    yield { path: ['variants', names[0]], cause: `would displace ${first} as the default: put a letter in its name` }
  }
  for (const [name, variant] of Object.entries(profile.variants)) {
    for (const key of ['id', 'variants'].filter((fixed) => fixed in variant.with)) {
      yield { path: ['variants', name, 'with', key], cause: 'cannot differ by variant' }
    }
  }
}

function boardProblems(profile: Profile, tree: Tree, variant: string): readonly Problem[] {
  const differences = childOf(childOf(childOf(tree, 'variants'), variant), 'with')
  const boardTree = differences?.kind === 'map' ? mergeTrees(tree, differences) : tree
  try {
    const board = boardTree === tree ? profile : readProfileTree(boardTree)
    return contradictions(board, variant).map((finding) => problemIn(boardTree, finding))
  } catch (error) {
    if (error instanceof DocumentError) return error.problems
    throw error
  }
}

/** Reads a merged profile, or throws a `DocumentError` with what is wrong on any of its boards. */
export function readCheckedProfile(tree: Tree): Profile {
  const profile = readProfileTree(tree)
  const general = [...variantFindings(profile, tree)].map((finding) => problemIn(tree, finding))
  const problems =
    general.length > 0
      ? general
      : Object.keys(profile.variants).flatMap((variant) => boardProblems(profile, tree, variant))
  if (problems.length === 0) return profile
  throw new DocumentError([...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()])
}
