import { dialectOf } from '../../../engine/profile/dialect.ts'
import { profileJsonSchema } from '../../../engine/profile/json-schema.ts'
import { scriptJsonSchema } from '../../../engine/script/schema.ts'
import { MAX_EDITOR_BYTES, type textCalls } from '../../../shared/api/texts.ts'
import { decodeText } from '../../files/text/decode-text.ts'
import { readInputFile } from '../../files/text/input-file.ts'
import { writeOutputFile } from '../../files/text/output-file.ts'
import { builtInCatalogue } from '../../resources.ts'
import type { Handlers } from '../handlers.ts'
import { ProfileShelf } from '../profile-shelf.ts'

/** Gives the properties of these names their examples, wherever in the schema they are. An editor offers those. */
function withExamples(schema: object, examples: Readonly<Record<string, readonly string[]>>): object {
  const annotated = JSON.stringify(schema, (key, value: unknown) =>
    Object.hasOwn(examples, key) && typeof value === 'object' ? { ...value, examples: examples[key] } : value,
  )
  return JSON.parse(annotated) as object
}

export const textHandlers: Handlers<typeof textCalls> = {
  read({ file }, { files }) {
    const { path, name } = files.get(file, 'read')
    const text = decodeText(readInputFile(path, MAX_EDITOR_BYTES), { file: name })
    files.release(file)
    return { name, text }
  },

  write: ({ file, text }, { files, store }) =>
    writeOutputFile(files.get(file, 'write').path, text, { inputs: [store.path] }),

  schemas(_args, { store }) {
    const catalogue = builtInCatalogue()
    const commands = catalogue.ids.flatMap((id) => [...dialectOf(catalogue.get(id)).commands.byName.keys()])
    return {
      script: withExamples(scriptJsonSchema(), { model: new ProfileShelf(store).ids, command: [...new Set(commands)] }),
      profile: withExamples(profileJsonSchema(), { extends: catalogue.ids }),
    }
  },
}
