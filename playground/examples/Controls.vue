<script setup lang="ts">
import { useFormPayload, vFormPayload } from 'form-payload-kit/vue'

const { form } = useFormPayload({ validateOn: 'input', onSubmit() {} })
defineExpose({ form })
</script>

<template>
  <form v-form-payload="form">
    <label>
      Text
      <input name="text" value="1" />
    </label>
    <label>
      Number
      <input name="number" type="number" value="1" />
    </label>
    <label>
      Text read as a number
      <input name="price" data-type="number" value="1,5" />
    </label>
    <label>
      Range
      <input name="range" type="range" value="40" />
    </label>
    <label>
      Emails
      <input name="emails" type="email" multiple value="a@example.com" />
    </label>
    <label>
      Password
      <input name="password" type="password" autocomplete="off" />
    </label>
    <label>
      Search
      <input name="search" type="search" />
    </label>
    <label>
      Phone
      <input name="tel" type="tel" />
    </label>
    <label>
      URL
      <input name="url" type="url" />
    </label>
    <label>
      Colour
      <input name="color" type="color" value="#3d45c4" />
    </label>
    <label>
      File
      <input name="file" type="file" />
    </label>
    <label>
      Files
      <input name="files" type="file" multiple />
    </label>
    <fieldset name="when">
      <legend>A named fieldset</legend>
      <label>
        Date
        <input name="date" type="date" value="2030-03-14" />
      </label>
      <label>
        Date and time
        <input name="instant" type="datetime-local" />
      </label>
      <label>
        Month
        <input name="month" type="month" />
      </label>
      <label>
        Week
        <input name="week" type="week" />
      </label>
      <label>
        Time
        <input name="time" type="time" value="09:30" />
      </label>
    </fieldset>
    <fieldset>
      <legend>Choices</legend>
      <label>
        <input name="size" type="radio" value="s" checked />
        Small
      </label>
      <label>
        <input name="size" type="radio" value="l" />
        Large
      </label>
      <label>
        <input name="extras[]" type="checkbox" value="milk" checked />
        Milk
      </label>
      <label>
        <input name="extras[]" type="checkbox" value="sugar" />
        Sugar
      </label>
      <label>
        <input name="agree" type="checkbox" />
        I agree
      </label>
    </fieldset>
    <label>
      Select
      <select name="unit">
        <option value="">None</option>
        <option>kg</option>
      </select>
    </label>
    <label>
      Multiple
      <select name="days" multiple size="2">
        <option>Mon</option>
        <option>Tue</option>
      </select>
    </label>
    <label>
      Note
      <textarea name="note"></textarea>
    </label>
    <label>
      Output
      <output name="total" data-type="number">42</output>
    </label>
    <input name="token" type="hidden" value="abc" />
    <div class="buttons"><button type="reset">Reset</button></div>
  </form>
</template>
