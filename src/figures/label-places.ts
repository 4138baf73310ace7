// For figures that go straight to Plotly, as in VS Code. Our own pages place the labels anew for their real width.

/** A point to be labelled, in pixels with y upwards. */
export interface LabelledPoint {
  x: number;
  y: number;
  label: string;
  /** The width of its marker; 10 unless given. */
  size?: number;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const PLACES = [
  { name: "middle right", across: 1, up: 0 },
  { name: "middle left", across: -1, up: 0 },
  { name: "top center", across: 0, up: 1 },
  { name: "bottom center", across: 0, up: -1 },
  { name: "top right", across: 1, up: 1 },
  { name: "top left", across: -1, up: 1 },
  { name: "bottom right", across: 1, up: -1 },
  { name: "bottom left", across: -1, up: -1 },
];

function overlap(a: Box, b: Box): number {
  const across = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  const up = (a.height + b.height) / 2 - Math.abs(a.y - b.y);
  return Math.max(0, across) * Math.max(0, up);
}

/**
 * Plotly's `textposition` for each point, chosen so that labels cover each other and the points as little as
 * can be. Where there is room, a label lies on the side away from the origin.
 */
export function labelPlaces(points: readonly LabelledPoint[]): string[] {
  const markers = points.map(({ x, y, size = 10 }) => ({ x, y, width: size, height: size }));
  const chosen: { name: string; box: Box }[] = [];
  // Later rounds let the first labels give way to the last.
  for (let round = 0; round < 4; round++) {
    points.forEach(({ x, y, label, size = 10 }, index) => {
      const [width, height] = [9 * label.length + 2, 15];
      const others = [...markers, ...chosen.filter((_, other) => other !== index).map(({ box }) => box)];
      const options = PLACES.map(({ name, across, up }) => {
        const box = {
          x: x + (across * (width + size + 2)) / 2,
          y: y + (up * (height + size + 2)) / 2,
          width,
          height,
        };
        const outward = (across * x + up * y) / (Math.hypot(across, up) * Math.hypot(x, y) || 1);
        return { name, box, cost: others.reduce((total, other) => total + overlap(box, other), -outward) };
      });
      chosen[index] = options.reduce((best, option) => (option.cost < best.cost ? option : best));
    });
  }
  return chosen.map(({ name }) => name);
}
