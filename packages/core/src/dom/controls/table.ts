import type { Kind } from '../scan/control'
import type { Writer } from '../write/plan'
import type { Reader } from '../read/reading'
import { readBox } from './box'
import { readCustom, readWidget, writeCustom, writeWidget } from './custom'
import { readFile, writeFile } from './file'
import { readMarker, writeMarker } from './marker'
import { readSelect, writeSelect } from './select'
import { readSubmit } from './submit'
import { readEmails, readText, writeEmails, writeText } from './text'

// Two tables rather than one, so that a program that only reads ships no writers.

export const readers: Record<Kind, Reader> = {
  text: readText,
  emails: readEmails,
  file: readFile,
  select: readSelect,
  custom: readCustom,
  widget: readWidget,
  checkbox: readBox,
  radio: readBox,
  submit: readSubmit,
  marker: readMarker,
}

/** Checkboxes and radios are written as a group, and a button is never written. */
export const writers: Partial<Record<Kind, Writer>> = {
  text: writeText,
  emails: writeEmails,
  file: writeFile,
  select: writeSelect,
  custom: writeCustom,
  widget: writeWidget,
  marker: writeMarker,
}
