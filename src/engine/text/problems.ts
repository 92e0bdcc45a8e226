import { InputError } from '../errors.ts'
import { type Path, type Place, placeOf, type Tree } from './tree.ts'

const MOST_SHOWN = 20

/** A mistake in a value, by its path. */
export interface Finding {
  readonly path: Path
  readonly cause: string
}

/** A mistake in a file. `field` reads like `steps[2].expect.asc`, and is empty for the document as a whole. */
export interface Problem extends Place {
  readonly field: string
  readonly cause: string
}

export function problemIn(tree: Tree, { path, cause }: Finding): Problem {
  const field = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 60)}`)).join('')
  return { ...placeOf(tree, path), field: field.replace(/^\./, ''), cause }
}

function fieldAndCause({ field, cause }: Problem): string {
  return field === '' ? cause : `${field}: ${cause}`
}

/** All that is wrong with a document. Its message has a line for each problem. */
export class DocumentError extends InputError {
  readonly problems: readonly Problem[]

  constructor(problems: readonly Problem[]) {
    const [first, ...others] = problems.slice(0, MOST_SHOWN)
    const lines = others.map((problem) => new InputError(fieldAndCause(problem), problem).message)
    if (problems.length > MOST_SHOWN) lines.push(`and ${problems.length - MOST_SHOWN} more`)
    super([fieldAndCause(first), ...lines].join('\n'), first)
    this.problems = problems
  }
}

export function refuseFindings(tree: Tree, findings: readonly Finding[]): void {
  if (findings.length > 0) throw new DocumentError(findings.map((finding) => problemIn(tree, finding)))
}
