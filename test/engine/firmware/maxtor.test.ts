import { expect, it } from 'vitest'
import { supportedOpcodes } from '../rig.ts'

const OPCODES = '00 01 03 04 07 08 0a 0b 12 15 16 17 1a 1b 1d 25 28 2a 2b 2e 2f 37 3b 3c e8 ea'.split(' ')

it.each(['maxtor-xt-3170', 'maxtor-xt-3280', 'maxtor-xt-3380'])("%s has exactly the manual's opcodes", (model) => {
  expect(supportedOpcodes(model)).toEqual(OPCODES)
})
