import { Document, isScalar, visit } from 'yaml'
import { toHex } from '../../../engine/bytes.ts'
import { InputError } from '../../../engine/errors.ts'
import type { Catalogue } from '../../../engine/profile/catalogue.ts'
import type { Provenance } from '../../../engine/profile/listing.ts'
import type { Profile } from '../../../engine/profile/schema.ts'
import { DocumentError } from '../../../engine/text/problems.ts'

export const GENERIC_MODEL = 'generic'

/** Leaves room in an ID for a number that tells like names apart. */
const LONGEST_ID = 58

/** A profile that was made from another kind of file. */
export interface MadeProfile {
  /** YAML, to be saved and edited. */
  readonly text: string
  readonly profile: Profile
  /** What had to be assumed or left out. */
  readonly notes: readonly string[]
}

export function idFrom(name: string): string {
  const words = name.toLowerCase().match(/[a-z0-9]+(?:\.[a-z0-9]+)*/g) ?? ['drive']
  return words.join('-').slice(0, LONGEST_ID)
}

export function pageKey(pageCode: number): string {
  return toHex(Uint8Array.of(pageCode))
}

/** A short profile in the making: what differs from a model of the catalogue. */
export class Draft {
  readonly base: Profile
  readonly notes: string[] = []
  private readonly catalogue: Catalogue
  private readonly document: Document
  private readonly sources = new Map<string, Provenance>()

  constructor(catalogue: Catalogue, { base = GENERIC_MODEL, id, name }: { base?: string; id?: string; name: string }) {
    this.catalogue = catalogue
    this.base = catalogue.get(base)
    this.document = new Document({ profile: 1, id: id ?? idFrom(name), name, extends: base })
  }

  get isGeneric(): boolean {
    return this.base.id === GENERIC_MODEL
  }

  /** Null deletes what the base has there. */
  set(path: string, value: unknown, provenance?: Provenance): void {
    const isPlainList = Array.isArray(value) && value.every((item) => typeof item === 'string' && item.length <= 2)
    this.document.setIn(path.split('.'), this.document.createNode(value, { flow: isPlainList }))
    if (provenance) this.sources.set(path, provenance)
  }

  /** `file` is the input to blame if the result is no valid profile. */
  finish(file?: string): MadeProfile {
    for (const [path, source] of this.sources) {
      this.document.setIn(['provenance', path], this.document.createNode(source, { flow: true }))
    }
    // Other YAML readers would take a bare 0405 or 08 for a number.
    visit(this.document, (_, node) => {
      if (isScalar(node) && typeof node.value === 'string' && /^[\d.+-]+(e\d+)?$/i.test(node.value))
        node.type = 'QUOTE_DOUBLE'
    })
    const text = this.document.toString({ lineWidth: 120 })
    try {
      return { text, profile: this.catalogue.load({ text }), notes: this.notes }
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error
      const causes = error.problems.map(({ field, cause }) => `${field}: ${cause}`)
      throw new InputError(`no valid profile can be made: ${causes.join('; ')}`, { file })
    }
  }
}
