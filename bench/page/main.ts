import { bound } from './bound.ts'
import { errors, mount } from './fields/suites.ts'
import { growth } from './growth.ts'
import { heap } from './heap.ts'
import { attach, keystroke, rows } from './live.ts'
import { read } from './read.ts'
import { write } from './write.ts'

Object.assign(window, {
  suites: { read, write, keystroke, errors, bound, attach, mount, rows, growth, heap },
})
