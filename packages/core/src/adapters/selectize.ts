import type { Adapter } from 'form-payload-kit'
import { afterBatch, readItems, writeItems, type ItemWidget } from './items'
import { watchTriggers, type Collection } from './jquery'

type Selectize = ItemWidget & Pick<Collection, 'on' | 'off'> & { $input: Collection }

function widgetOf(element: Element): Selectize {
  return (element as Element & { selectize: Selectize }).selectize
}

/** For a select or an input that Selectize has taken over. */
export const selectize: Adapter = {
  matches: (element) => !!widgetOf(element),
  read: (element) => readItems(element, widgetOf(element)),
  write: (element, value) => writeItems(element, widgetOf(element), value),
  watch(element, changed) {
    const widget = widgetOf(element)
    const stopTriggers = watchTriggers(widget.$input, changed)
    const onOption = afterBatch(changed)
    widget.on('option_add', onOption)
    return () => {
      stopTriggers()
      widget.off('option_add', onOption)
    }
  },
}
