<script setup lang="ts">
import { ElButton, ElDialog, ElInput, ElRadio, ElRadioGroup } from 'element-plus'
import { ref } from 'vue'
import type { Asked } from './question'

const SHOWN_ROWS = 4
const EXAMPLES: Record<string, string> = { date: 'YYYY-MM-DD', timeZone: '+02:00 or Europe/Dublin' }
const NAMES = new Map(
  Object.entries({
    dmy: 'Day, month, year',
    mdy: 'Month, day, year',
    ymd: 'Year, month, day',
    'dBuV/m': 'dB(µV/m)',
    'dBmV/m': 'dB(mV/m)',
    'dBV/m': 'dB(V/m)',
    'uV/m': 'µV/m',
    dB: 'Relative dB',
    linear: 'Relative amplitude',
    power: 'Relative power',
    'sid-volts': 'Stanford SID volts',
  }),
)

const { asked } = defineProps<{ asked: Asked }>()
const answer = ref(asked.guess ?? '')
</script>

<template>
  <ElDialog model-value :title="asked.fileName" width="520" :close-on-click-modal="false" @close="asked.reply()">
    <form @submit.prevent="asked.reply(answer.trim())">
      <p class="selectable">{{ asked.question.text }}</p>
      <pre v-if="asked.rows.length > 0">{{
        asked.rows
          .slice(0, SHOWN_ROWS)
          .map((row) => row.join('\t'))
          .join('\n')
      }}</pre>
      <ElRadioGroup v-if="asked.question.choices.length > 0" v-model="answer" aria-label="Answer">
        <ElRadio v-for="choice in asked.question.choices" :key="choice" :value="choice">{{
          NAMES.get(choice) ?? choice
        }}</ElRadio>
      </ElRadioGroup>
      <ElInput v-else v-model="answer" aria-label="Answer" :placeholder="EXAMPLES[asked.question.option]" />
      <footer>
        <ElButton @click="asked.reply()">Cancel</ElButton>
        <ElButton type="primary" native-type="submit" :disabled="answer.trim() === ''">Continue</ElButton>
      </footer>
    </form>
  </ElDialog>
</template>

<style scoped>
form {
  display: grid;
  gap: 12px;
  font-size: 12px;
}
pre {
  margin: 0;
  padding: 6px 8px;
  overflow-x: auto;
  background: var(--panel);
}
.el-radio-group {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
}
.el-radio {
  margin: 0;
}
footer {
  text-align: right;
}
</style>
