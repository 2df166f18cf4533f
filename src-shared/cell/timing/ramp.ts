/** Covers a length as soon as a top speed and an acceleration allow, from one speed to another that it can reach. */
export class Ramp {
  readonly duration: number
  private readonly peak: number
  private readonly speedingUp: number
  private readonly slowingDown: number

  constructor(
    private readonly length: number,
    top: number,
    private readonly acceleration: number,
    private readonly first = 0,
    private readonly last = 0,
  ) {
    const peak = (this.peak = Math.min(top, Math.sqrt(acceleration * length + (first ** 2 + last ** 2) / 2)))
    this.speedingUp = Math.max(0, peak - first) / acceleration
    this.slowingDown = Math.max(0, peak - last) / acceleration
    const ramped = (this.speedingUp * (first + peak) + this.slowingDown * (peak + last)) / 2
    this.duration = this.speedingUp + this.slowingDown + (length - ramped) / peak
  }

  coveredAt(time: number): number {
    const { first, last, peak, acceleration, speedingUp } = this
    const left = this.duration - time
    if (time < speedingUp) return time * (first + (acceleration * time) / 2)
    if (left < this.slowingDown) return this.length - left * (last + (acceleration * left) / 2)
    return (speedingUp * (first + peak)) / 2 + peak * (time - speedingUp)
  }
}
