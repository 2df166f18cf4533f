<script setup lang="ts">
import { SearchX } from '@lucide/vue'
import type { Diagnostic } from '@shared/input/diagnostic'
import EmptyState from '../../ui/EmptyState.vue'

defineProps<{ error: Diagnostic[] }>()
</script>

<template>
  <EmptyState :icon="SearchX" title="This run cannot be shown" :text="error[0].message">
    <RouterLink to="/runs">See all runs</RouterLink>
  </EmptyState>
</template>
