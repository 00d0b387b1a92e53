<script setup lang="ts">
import type { FormStore } from 'form-payload-kit'
import { useFields, vFormPayload } from 'form-payload-kit/vue'
import {
  ElAutocomplete,
  ElCheckbox,
  ElDatePicker,
  ElInput,
  ElInputNumber,
  ElOption,
  ElRadio,
  ElRadioGroup,
  ElSelect,
  ElSlider,
  ElSwitch,
} from 'element-plus'
import { localDay } from '../codecs'
import { cities, extras, sizes, speeds, type Order } from '../order'

const { form } = defineProps<{ form: FormStore<Order> }>()
const fields = useFields(form)
const suggest = (query: string) => cities.filter((city) => city.startsWith(query)).map((value) => ({ value }))
</script>

<template>
  <form v-form-payload="form">
    <div>
      <label v-bind="fields('title').label">Title</label>
      <ElInput v-bind="fields('title').widget" />
    </div>
    <div>
      <label v-bind="fields('quantity').label">Quantity</label>
      <ElInputNumber v-bind="fields('quantity').widget" />
    </div>
    <div>
      <label v-bind="fields('size').label">Size</label>
      <ElSelect v-bind="fields('size').widget"
        ><ElOption v-for="choice in sizes" :key="choice.value" v-bind="choice"
      /></ElSelect>
    </div>
    <div>
      <label v-bind="fields('extras').label">Extras</label>
      <ElSelect v-bind="fields('extras').widget" multiple
        ><ElOption v-for="choice in extras" :key="choice.value" v-bind="choice"
      /></ElSelect>
    </div>
    <div>
      <label v-bind="fields('city').label">City</label>
      <ElAutocomplete
        v-bind="fields('city', { blank: '' }).widget"
        :fetch-suggestions="(query, give) => give(suggest(query))"
        :debounce="0"
      />
    </div>
    <div>
      <label v-bind="fields('terms').label">Terms</label>
      <ElCheckbox v-bind="fields('terms', { blank: false }).widget" />
    </div>
    <div>
      <label v-bind="fields('alerts').label">Alerts</label>
      <ElSwitch v-bind="fields('alerts', { blank: false }).widget" />
    </div>
    <div>
      <label v-bind="fields('speed').label">Speed</label>
      <ElRadioGroup v-bind="fields('speed', { blank: undefined }).widget"
        ><ElRadio v-for="{ label, value } in speeds" :key="value" :value>{{ label }}</ElRadio></ElRadioGroup
      >
    </div>
    <div>
      <label v-bind="fields('day').label">Day</label>
      <ElDatePicker v-bind="fields('day', { codec: localDay }).widget" />
    </div>
    <div>
      <label v-bind="fields('volume').label">Volume</label>
      <ElSlider v-bind="fields('volume', { blank: 0 }).widget" />
    </div>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
