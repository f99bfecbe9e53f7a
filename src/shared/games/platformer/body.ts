export type Species =
  | 'player'
  | 'goomba'
  | 'greenKoopa'
  | 'redKoopa'
  | 'spiky'
  | 'piranha'
  | 'bullet'
  | 'shell'
  | 'mushroom'
  | 'lifeMushroom'
  | 'fireFlower'
  | 'fireball';

/** What never changes about a body. */
export interface Kind {
  /** As `replay` prints it. A winged kind keeps its name after losing its wings. */
  readonly name: string;
  readonly species: Species;
  readonly role: 'player' | 'walker' | 'piranha' | 'bullet' | 'shell' | 'item' | 'fireball';
  readonly halfWidth: number;
  readonly height: number;
  /** How near the player must come, sideways, to touch it. */
  readonly reach: number;
  readonly bornWinged: boolean;
}

function kind(species: Species, role: Kind['role'], height: number, reach: number, wingedName?: string): Kind {
  const halfWidth = role === 'piranha' ? 2 : 4;
  return { name: wingedName ?? species, species, role, halfWidth, height, reach, bornWinged: wingedName !== undefined };
}

export const KINDS = {
  player: kind('player', 'player', 12, 0),
  goomba: kind('goomba', 'walker', 12, 12),
  greenKoopa: kind('greenKoopa', 'walker', 24, 12),
  redKoopa: kind('redKoopa', 'walker', 24, 12),
  spiky: kind('spiky', 'walker', 12, 12),
  wingedGoomba: kind('goomba', 'walker', 12, 12, 'wingedGoomba'),
  wingedGreenKoopa: kind('greenKoopa', 'walker', 24, 12, 'wingedGreenKoopa'),
  wingedRedKoopa: kind('redKoopa', 'walker', 24, 12, 'wingedRedKoopa'),
  wingedSpiky: kind('spiky', 'walker', 12, 12, 'wingedSpiky'),
  piranha: kind('piranha', 'piranha', 12, 8),
  bullet: kind('bullet', 'bullet', 12, 16),
  shell: kind('shell', 'shell', 12, 16),
  mushroom: kind('mushroom', 'item', 12, 16),
  lifeMushroom: kind('lifeMushroom', 'item', 12, 16),
  fireFlower: kind('fireFlower', 'item', 12, 16),
  fireball: kind('fireball', 'fireball', 8, 0),
} as const;

export const NO_MARKER = -1;

/** Anything that moves. Its position is its anchor: the horizontal centre and the lowest pixel. */
export class Body {
  height: number;
  winged: boolean;
  grounded = false;
  alive = true;
  /** The moves it has made in its cycle (a plant) or while rising from its block (an item). */
  age = 0;
  /** The cell of the marker that it came from, as one number. */
  marker = NO_MARKER;
  /** A shell was moving when its last move began. */
  striking = false;

  constructor(
    readonly kind: Kind,
    public x: number,
    public y: number,
    /** 1 for right, -1 for left, 0 for a resting shell. */
    public facing: number,
    /** Kept by the player and by a shell that slides freely; other bodies move at a fixed speed. */
    public vx = 0,
    public vy = 0,
  ) {
    this.height = kind.height;
    this.winged = kind.bornWinged;
  }

  copy(): Body {
    const copy = new Body(this.kind, this.x, this.y, this.facing, this.vx, this.vy);
    copy.height = this.height;
    copy.winged = this.winged;
    copy.grounded = this.grounded;
    copy.alive = this.alive;
    copy.age = this.age;
    copy.marker = this.marker;
    copy.striking = this.striking;
    return copy;
  }
}

/** Enemies and shells, as opposed to items and fireballs. */
export function isEnemy({ kind }: Body): boolean {
  return kind.role !== 'item' && kind.role !== 'fireball';
}
