<script setup lang="ts">
import type { FormStore } from 'form-payload-kit'
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import {
  CheckboxGroupRoot,
  CheckboxRoot,
  RadioGroupItem,
  RadioGroupRoot,
  SelectContent,
  SelectItem,
  SelectItemText,
  SelectRoot,
  SelectTrigger,
  SelectViewport,
  SliderRoot,
  SliderThumb,
  SwitchRoot,
} from 'reka-ui'
import { ref } from 'vue'
import { blank, type Settings } from './settings'

const props = defineProps<{ store: FormStore<Settings>; named: boolean; bound: boolean }>()
const { form, field } = useFormPayload(props.store)
const name = (path: string) => (props.named ? path : undefined)
const model = (path: keyof Settings) => (props.bound ? field(path) : ref(blank()[path]))
const terms = model('terms')
const alerts = model('alerts')
const plan = model('plan')
const size = model('size')
const tags = model('tags')
const days = model('days')
const volume = model('volume')
</script>

<template>
  <form v-form-payload="form">
    <CheckboxRoot v-model="terms" :name="name('terms')">terms</CheckboxRoot>
    <SwitchRoot v-model="alerts" :name="name('alerts')">alerts</SwitchRoot>
    <SelectRoot v-model="plan" :name="name('plan')">
      <SelectTrigger data-testid="plan">plan: {{ plan }}</SelectTrigger>
      <SelectContent position="popper">
        <SelectViewport>
          <SelectItem v-for="item in ['free', 'pro']" :key="item" :value="item">
            <SelectItemText>{{ item }}</SelectItemText>
          </SelectItem>
        </SelectViewport>
      </SelectContent>
    </SelectRoot>
    <RadioGroupRoot v-model="size" :name="name('size')">
      <RadioGroupItem v-for="item in ['small', 'large']" :key="item" :value="item">{{ item }}</RadioGroupItem>
    </RadioGroupRoot>
    <CheckboxGroupRoot v-model="tags" :name="name('tags')">
      <CheckboxRoot v-for="item in ['red', 'green', 'blue']" :key="item" :value="item">{{
        item
      }}</CheckboxRoot>
    </CheckboxGroupRoot>
    <SelectRoot v-model="days" :name="name('days')" multiple>
      <SelectTrigger data-testid="days">days: {{ days.join() }}</SelectTrigger>
      <SelectContent position="popper">
        <SelectViewport>
          <SelectItem v-for="item in ['mon', 'tue', 'wed']" :key="item" :value="item">
            <SelectItemText>{{ item }}</SelectItemText>
          </SelectItem>
        </SelectViewport>
      </SelectContent>
    </SelectRoot>
    <SliderRoot v-model="volume" :name="name('volume')">
      <SliderThumb>volume</SliderThumb>
    </SliderRoot>
    <button type="reset">Reset</button>
  </form>
</template>
