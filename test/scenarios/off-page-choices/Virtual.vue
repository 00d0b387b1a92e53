<script setup>
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'
import { computed, ref } from 'vue'

const props = defineProps(['options', 'recycle'])
const { form, payload, dirty } = useFormPayload(props.options)
const first = ref(0)
const listed = computed(() => [0, 1, 2, 3].map((slot) => first.value + slot))
</script>

<template>
  <form v-form-payload="form">
    <section style="height: 90px; overflow: auto" @scroll="first = Math.floor($event.target.scrollTop / 30)">
      <div style="position: relative; height: 3000px">
        <label
          v-for="(n, slot) in listed"
          :key="recycle ? n % 4 : slot"
          :style="{ position: 'absolute', top: `${n * 30}px` }"
        >
          <input name="sel" type="checkbox" :value="`u${n}`" /> u{{ n }}
        </label>
      </div>
    </section>
    <button>Save</button>
  </form>
  <pre>{{ JSON.stringify({ sel: payload.sel, dirty }) }}</pre>
</template>
