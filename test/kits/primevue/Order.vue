<script setup lang="ts">
import type { FormStore } from 'form-payload-kit'
import { useFields, vFormPayload } from 'form-payload-kit/vue'
import {
  AutoComplete,
  Checkbox,
  DatePicker,
  InputNumber,
  InputText,
  MultiSelect,
  RadioButton,
  RadioButtonGroup,
  Select,
  Slider,
  ToggleSwitch,
} from 'primevue'
import { ref } from 'vue'
import { localDay } from '../codecs'
import { cities, extras, sizes, speeds, type Order } from '../order'

const { form } = defineProps<{ form: FormStore<Order> }>()
const fields = useFields(form)
const found = ref<string[]>([])
</script>

<template>
  <form v-form-payload="form">
    <div>
      <label v-bind="fields('title').label">Title</label>
      <InputText v-bind="fields('title').widget" />
    </div>
    <div>
      <label v-bind="fields('quantity').label">Quantity</label>
      <InputNumber v-bind="fields('quantity').widget" />
    </div>
    <div>
      <label v-bind="fields('size').label">Size</label>
      <Select v-bind="fields('size').widget" :options="sizes" option-label="label" option-value="value" />
    </div>
    <div>
      <label v-bind="fields('extras').label">Extras</label>
      <MultiSelect
        v-bind="fields('extras').widget"
        :options="extras"
        option-label="label"
        option-value="value"
      />
    </div>
    <div>
      <label v-bind="fields('city').label">City</label>
      <AutoComplete
        v-bind="fields('city').widget"
        :suggestions="found"
        :delay="0"
        @complete="({ query }) => (found = cities.filter((city) => city.startsWith(query)))"
      />
    </div>
    <div>
      <label v-bind="fields('terms').label">Terms</label>
      <Checkbox v-bind="fields('terms').widget" binary />
    </div>
    <div>
      <label v-bind="fields('alerts').label">Alerts</label>
      <ToggleSwitch v-bind="fields('alerts', { blank: false }).widget" />
    </div>
    <div>
      <label v-bind="fields('speed').label">Speed</label>
      <RadioButtonGroup v-bind="fields('speed').widget"
        ><label v-for="{ label, value } in speeds" :key="value"
          ><RadioButton :value />{{ label }}</label
        ></RadioButtonGroup
      >
    </div>
    <div>
      <label v-bind="fields('day').label">Day</label>
      <DatePicker v-bind="fields('day', { codec: localDay }).widget" />
    </div>
    <div>
      <label v-bind="fields('volume').label">Volume</label>
      <Slider v-bind="fields('volume', { blank: 0 }).widget" />
    </div>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
