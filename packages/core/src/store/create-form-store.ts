import type { Payload } from '../paths/access'
import { schemaShapes } from '../shapes/from-schema'
import { Checks } from './checks/checks'
import { reset } from './commands/reset'
import { insertRow, moveRow, removeRow } from './commands/rows'
import { setPath } from './commands/set'
import { setInitial } from './commands/set-initial'
import { writeValues } from './commands/write'
import { createPage } from './create-page'
import { recordIdOf } from './model/record-id'
import { createAttach } from './page/attach'
import { checkControls } from './page/errors/constraints'
import { ErrorPointer } from './page/errors/error-pointer'
import { trackSecrets } from './page/fields/secrets'
import type { Page } from './page/page'
import { submittedData } from './page/submitted-data'
import { refresh } from './page/sync/sync-page'
import { createPublisher, type StatusSource } from './publish/publisher'
import { refuseHolder, registerStore } from './store-parts'
import { Submission } from './submit/submission'
import { createSubmitEvents } from './submit/submit-events'
import type { FormStore, PlainOptions, SchemaOptions, StoreOptions } from './types'

/** The checks know no DOM, so this feeds them from the page, and shows there what they find. */
function createChecks(page: Page, pointer: ErrorPointer, options: StoreOptions): Checks {
  const checks = new Checks(page.model, options, {
    data: (pressed) => submittedData(page, pressed),
    findings: (earlier) => checkControls(page, pointer.bubbling, earlier),
    failure: () => page.broken,
  })
  page.controlsChanged.on(() => checks.invalidate())
  page.composing.on((composing) => checks.holdNewErrors(composing))
  checks.showing.on((findings) => pointer.mark(findings))
  checks.startingOver.on(() => pointer.closeBubble())
  checks.resolved.on(() => page.batch.flush())
  return checks
}

function statusOf(checks: Checks, submission: Submission): StatusSource {
  return {
    valid: (ask) => checks.valid(ask),
    status() {
      checks.update()
      const { errors, issues, validating } = checks
      const { submitting, succeeded, count: submitCount, error: submitError } = submission
      return { errors, issues, validating, submitting, succeeded, submitCount, submitError }
    },
  }
}

/** Makes a live form whose types come from its schema. It needs no DOM until `attach`. */
export function createFormStore<T = Payload, Data = T>(options: SchemaOptions<T, Data>): FormStore<T>
/** Makes a live form whose types come from `T`, or else from `initial`. It needs no DOM until `attach`. */
export function createFormStore<T = Payload>(options?: PlainOptions<T>): FormStore<T>
export function createFormStore(given: object = {}): FormStore {
  refuseHolder(given)
  const options = given as StoreOptions
  const page = createPage(options, schemaShapes(options.schema))
  const pointer = new ErrorPointer(page)
  const checks = createChecks(page, pointer, options)
  const submission = new Submission(page, checks, pointer)
  const submitEvents = createSubmitEvents(page, submission, options, () => store)
  const publisher = createPublisher(page, options, statusOf(checks, submission))
  const isSecret = trackSecrets(page)
  const { toPath, lists } = page.model
  const command = (work: () => unknown): void => void page.batch.command(work)
  /** A command that a handler may run with its answer. */
  const answer = (work: () => void, values?: object): void =>
    submission.lateAnswers.unlessLate(() => command(work), values)

  const store: FormStore = {
    attach: createAttach(page, (root) => {
      const stops = [submitEvents.listen(root), pointer.silence(root)]
      return () => {
        for (const stop of stops) stop?.()
        if (!page.roots.length) checks.stop()
      }
    }),
    getState: publisher.getState,
    subscribe: (listener) => publisher.subscribe((state) => listener(state)),
    get: (name) => publisher.get(toPath(name)) as never,
    watch: (name, listener) => publisher.watch(toPath(name), listener as (value: unknown) => void),
    set: (name, value) => command(() => setPath(page, toPath(name), value)),
    write: (values) => command(() => writeValues(page, values)),
    // As an event handler, this is given the event, which is no record.
    reset(given) {
      const values = given && 'preventDefault' in given ? undefined : given
      answer(() => reset(page, values), values)
    },
    setInitial: (values) => answer(() => setInitial(page, values), values),
    getBaseline() {
      const { values } = page.model.baseline
      return { values, id: recordIdOf(page.model, values), idKey: page.model.idKey }
    },
    isSecret: (name) => isSecret(toPath(name)),
    refresh: () => refresh(page),
    rows: (name) => lists.rows(toPath(name)) as never,
    append: (name, value) => command(() => insertRow(page, toPath(name), undefined, value)),
    insert: (name, index, value) => command(() => insertRow(page, toPath(name), index, value)),
    remove: (name, index) => command(() => removeRow(page, toPath(name), index)),
    move: (name, from, to) => command(() => moveRow(page, toPath(name), from, to)),
    async validate(names) {
      const paths =
        typeof names === 'string' || Array.isArray(names) ? [names as string].flat().map(toPath) : undefined
      const outcome = page.batch.run(() => {
        refresh(page)
        return checks.check(paths)
      })
      return (await outcome).ok
    },
    setErrors: (errors) => answer(() => submission.setErrors(errors)),
    submit: (button) => submitEvents.submit(button && 'localName' in button ? button : null),
  }
  registerStore(store, { page, checks, publisher, submission })
  return store
}
