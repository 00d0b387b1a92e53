<script setup lang="ts">
import type { FormStore } from 'form-payload-kit'
import { useFields, vFormPayload } from 'form-payload-kit/vue'
import {
  Checkbox,
  Combobox,
  DatePicker,
  NumberField,
  RadioGroup,
  Select,
  Slider,
  Switch,
} from 'reka-ui/namespaced'
import { calendarDay, oneThumb } from '../codecs'
import { cities, extras, sizes, speeds, type Order } from '../order'

const { form } = defineProps<{ form: FormStore<Order> }>()
const fields = useFields(form)
</script>

<template>
  <form v-form-payload="form">
    <div>
      <label v-bind="fields('quantity').label">Quantity</label>
      <NumberField.Root v-bind="fields('quantity').widget"
        ><NumberField.Decrement>-</NumberField.Decrement><NumberField.Input /><NumberField.Increment
          >+</NumberField.Increment
        ></NumberField.Root
      >
    </div>
    <div>
      <label v-bind="fields('size').label">Size</label>
      <Select.Root v-bind="fields('size').widget"
        ><Select.Trigger><Select.Value placeholder="Choose" /></Select.Trigger
        ><Select.Portal
          ><Select.Content position="popper"
            ><Select.Item v-for="{ label, value } in sizes" :key="value" :value
              ><Select.ItemText>{{ label }}</Select.ItemText></Select.Item
            ></Select.Content
          ></Select.Portal
        ></Select.Root
      >
    </div>
    <div>
      <label v-bind="fields('extras').label">Extras</label>
      <Select.Root v-bind="fields('extras').widget" multiple
        ><Select.Trigger><Select.Value placeholder="Choose" /></Select.Trigger
        ><Select.Portal
          ><Select.Content position="popper"
            ><Select.Item v-for="{ label, value } in extras" :key="value" :value
              ><Select.ItemText>{{ label }}</Select.ItemText></Select.Item
            ></Select.Content
          ></Select.Portal
        ></Select.Root
      >
    </div>
    <div>
      <label v-bind="fields('city').label">City</label>
      <Combobox.Root v-bind="fields('city').widget"
        ><Combobox.Anchor><Combobox.Input /><Combobox.Trigger>v</Combobox.Trigger></Combobox.Anchor
        ><Combobox.Portal
          ><Combobox.Content position="popper"
            ><Combobox.Item v-for="city in cities" :key="city" :value="city">{{
              city
            }}</Combobox.Item></Combobox.Content
          ></Combobox.Portal
        ></Combobox.Root
      >
    </div>
    <div>
      <label v-bind="fields('terms').label">Terms</label>
      <Checkbox.Root v-bind="fields('terms').widget"
        ><Checkbox.Indicator>x</Checkbox.Indicator></Checkbox.Root
      >
    </div>
    <div>
      <label v-bind="fields('alerts').label">Alerts</label>
      <Switch.Root v-bind="fields('alerts').widget"><Switch.Thumb /></Switch.Root>
    </div>
    <div>
      <label v-bind="fields('speed').label">Speed</label>
      <RadioGroup.Root v-bind="fields('speed').widget"
        ><RadioGroup.Item v-for="{ label, value } in speeds" :key="value" :value>{{
          label
        }}</RadioGroup.Item></RadioGroup.Root
      >
    </div>
    <div>
      <label v-bind="fields('day').label">Day</label>
      <DatePicker.Root v-bind="fields('day', { codec: calendarDay }).widget" close-on-select
        ><DatePicker.Field v-slot="{ segments }">
          <DatePicker.Input v-for="({ part, value }, index) in segments" :key="index" :part as="span">{{
            value
          }}</DatePicker.Input>
          <DatePicker.Trigger aria-label="Calendar" /></DatePicker.Field
        ><DatePicker.Content
          ><DatePicker.Calendar v-slot="{ grid }"
            ><DatePicker.Grid v-for="month in grid" :key="month.value.toString()"
              ><DatePicker.GridBody
                ><DatePicker.GridRow v-for="(week, index) in month.rows" :key="index"
                  ><DatePicker.Cell v-for="date in week" :key="date.toString()" :date
                    ><DatePicker.CellTrigger
                      :day="date"
                      :month="
                        month.value
                      " /></DatePicker.Cell></DatePicker.GridRow></DatePicker.GridBody></DatePicker.Grid></DatePicker.Calendar></DatePicker.Content
      ></DatePicker.Root>
    </div>
    <div>
      <label v-bind="fields('volume').label">Volume</label>
      <Slider.Root
        v-bind="fields('volume', { codec: oneThumb, blank: [0] }).widget"
        style="display: block; position: relative; height: 2em"
        ><Slider.Thumb>o</Slider.Thumb></Slider.Root
      >
    </div>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
