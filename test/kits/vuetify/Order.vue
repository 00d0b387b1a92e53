<script setup lang="ts">
import type { FormStore } from 'form-payload-kit'
import { useFields, vFormPayload } from 'form-payload-kit/vue'
import {
  VAutocomplete,
  VCheckbox,
  VNumberInput,
  VRadio,
  VRadioGroup,
  VSelect,
  VSlider,
  VSwitch,
  VTextField,
} from 'vuetify/components'
import { VDateInput } from 'vuetify/labs/VDateInput'
import { localDay } from '../codecs'
import { cities, extras, sizes, speeds, type Order } from '../order'

const { form } = defineProps<{ form: FormStore<Order> }>()
const fields = useFields(form)
</script>

<template>
  <form v-form-payload="form">
    <div>
      <label v-bind="fields('title').label">Title</label>
      <VTextField v-bind="fields('title').widget" />
    </div>
    <div>
      <label v-bind="fields('quantity').label">Quantity</label>
      <VNumberInput v-bind="fields('quantity').widget" />
    </div>
    <div>
      <label v-bind="fields('size').label">Size</label>
      <VSelect v-bind="fields('size').widget" :items="sizes" item-title="label" />
    </div>
    <div>
      <label v-bind="fields('extras').label">Extras</label>
      <VSelect v-bind="fields('extras').widget" :items="extras" item-title="label" multiple />
    </div>
    <div>
      <label v-bind="fields('city').label">City</label>
      <VAutocomplete v-bind="fields('city').widget" :items="cities" />
    </div>
    <div>
      <label v-bind="fields('terms').label">Terms</label>
      <VCheckbox v-bind="fields('terms').widget" />
    </div>
    <div>
      <label v-bind="fields('alerts').label">Alerts</label>
      <VSwitch v-bind="fields('alerts').widget" />
    </div>
    <div>
      <label v-bind="fields('speed').label">Speed</label>
      <VRadioGroup v-bind="fields('speed').widget" inline
        ><VRadio v-for="choice in speeds" :key="choice.value" v-bind="choice"
      /></VRadioGroup>
    </div>
    <div>
      <label v-bind="fields('day').label">Day</label>
      <VDateInput v-bind="fields('day', { codec: localDay }).widget" />
    </div>
    <div>
      <label v-bind="fields('volume').label">Volume</label>
      <VSlider v-bind="fields('volume', { blank: 0 }).widget" :step="1" />
    </div>
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
</template>
