<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { ref } from 'vue'

const props = defineProps<{ record: Record<string, any>; markup: Record<string, any> }>()
const { form, payload, dirty, rows } = useFormPayload({ initial: props.record })
const city = ref(props.markup.city)
const bio = ref(props.markup.bio)
</script>

<template>
  <form v-form-payload="form">
    <input name="name" aria-label="Name" :value.attr="markup.name" />
    <input v-model="city" name="city" aria-label="City" />
    <textarea v-model="bio" name="bio" aria-label="Bio" />
    <input name="news" type="checkbox" aria-label="News" :checked.attr="markup.news || undefined" />
    <label v-for="item in ['light', 'dark']" :key="item">
      <input name="theme" type="radio" :value="item" :checked.attr="item === markup.theme || undefined" />{{
        item
      }}
    </label>
    <select name="role" aria-label="Role">
      <option
        v-for="item in ['guest', 'editor', 'owner']"
        :key="item"
        :selected.attr="item === markup.role || undefined"
      >
        {{ item }}
      </option>
    </select>
    <input
      v-for="row in rows('links')"
      :key="row.key"
      :name="`${row.name}.url`"
      :aria-label="`Link ${row.index}`"
      :value.attr="markup.links?.[row.index].url"
    />
    <input name="code" aria-label="Code" :value.attr="markup.code" />
    <input name="staff" type="checkbox" aria-label="Staff" :checked="markup.staff" />
    <button type="reset">Reset</button>
    <pre>{{ JSON.stringify({ payload, dirty }) }}</pre>
  </form>
</template>
