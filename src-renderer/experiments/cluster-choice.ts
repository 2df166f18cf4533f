/** Where runs are to be done. The password lives only here, in the page's memory. */
export interface ClusterChoice {
  remote: boolean
  address: string
  password: string
}

export const clusterChoice = (address: string | null = null): ClusterChoice => ({
  remote: address !== null,
  address: address ?? '',
  password: '',
})

export function clusterUrl({ remote, address, password }: ClusterChoice): string | undefined {
  if (!remote) return undefined
  const url = address.includes('://') ? address.trim() : `redis://${address.trim()}`
  if (password === '') return url
  return url.replace(
    /:\/\/(?:([^:@/]*)[^@/]*@)?/,
    (_, user = '') => `://${user}:${encodeURIComponent(password)}@`,
  )
}
