<script setup lang="ts">
import { Play } from '@lucide/vue'
import type { Example } from '@shared/api/tasks'
import { pathPicture } from '@shared/charts/path-picture'
import { priceListedOrder } from '@shared/charts/sequence'
import { computed } from 'vue'
import { useTheme } from '../app/theme'

const FEW_STEPS = 25
const SIZE = { width: 220, height: 96 }

const { example } = defineProps<{ example: Example }>()
const { colors } = useTheme()
/** A small task reads better with the moves between its motions. */
const listed = computed(() => {
  const priced = priceListedOrder(example.task)
  return priced && priced.steps.length <= FEW_STEPS ? priced : null
})
const picture = computed(
  () =>
    `data:image/svg+xml,${encodeURIComponent(pathPicture(example.task, listed.value, colors.value, SIZE))}`,
)
</script>

<template>
  <button class="example panel plain-button" :aria-label="`Solve the example ${example.title}`">
    <img :src="picture" alt="" v-bind="SIZE" />
    <strong>{{ example.title }}</strong>
    <span class="summary muted">{{ example.summary }}</span>
    <span class="solve toolbar"><Play :size="12" /> Solve</span>
  </button>
</template>

<style scoped>
.example {
  display: flex;
  flex-direction: column;
  gap: 4px;
  overflow: hidden;
}
.example:hover {
  border-color: var(--accent);
}
img {
  width: 100%;
  margin-bottom: 6px;
  background: var(--background);
  object-fit: contain;
}
strong,
span {
  padding: 0 12px;
}
strong {
  font-weight: 600;
}
.summary {
  flex: 1;
  font-size: 12px;
}
.solve {
  gap: 5px;
  margin: 4px 0 10px;
  color: var(--accent);
  font-weight: 500;
}
</style>
