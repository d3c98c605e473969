/** Which keys or buttons are down, and which went down or up during this frame. */
export class Buttons<T> {
  readonly down = new Set<T>();
  readonly pressed = new Set<T>();
  readonly released = new Set<T>();

  startFrame(): void {
    if (this.pressed.size > 0) this.pressed.clear();
    if (this.released.size > 0) this.released.clear();
  }

  set(button: T, down: boolean): void {
    if (down === this.down.has(button)) return;
    if (down) this.down.add(button);
    else this.down.delete(button);
    (down ? this.pressed : this.released).add(button);
  }
}
