import { onBeforeUnmount } from 'vue'

/**
 * Hands questions to a worker that answers each message with one. Questions that pile up while it is
 * busy are dropped, except for the latest. The worker ends with the calling component.
 */
export function useWorker<Question, Answer>(
  worker: Worker,
  onAnswer: (answer: Answer, question: Question) => void,
): (question: Question) => void {
  /** The question being worked on, and perhaps the next. */
  const waiting: Question[] = []

  function next(): void {
    waiting.shift()
    if (waiting.length > 0) worker.postMessage(waiting[0])
  }

  worker.onmessage = ({ data }: MessageEvent<Answer>): void => {
    const [question] = waiting
    next()
    onAnswer(data, question)
  }
  worker.onerror = next
  onBeforeUnmount(() => worker.terminate())

  return (question) => {
    waiting.splice(1, 1, question)
    if (waiting.length === 1) worker.postMessage(question)
  }
}
