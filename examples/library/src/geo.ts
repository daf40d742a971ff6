export interface Point {
  /** @spec number{-90,90} */
  lat: number;
  /** @spec number{-180,180} */
  lng: number;
}

export interface Stop {
  /** @spec string{1,80} */
  name: string;
  at: Point;
  window?: { opens: Hour; closes: Hour };
}

/** @spec int{0,23} */
export type Hour = number;
/** @spec number{0,} */
export type Km = number;

export type Area =
  { kind: "circle"; center: Point; radius: Km } | { kind: "box"; southWest: Point; northEast: Point };

const RADIANS = Math.PI / 180;

export function distance(from: Point, to: Point): Km {
  const east = (to.lng - from.lng) * Math.cos(((from.lat + to.lat) / 2) * RADIANS);
  return 111.2 * Math.hypot(to.lat - from.lat, east);
}

export function bearing(from: Point, to: Point): number {
  return (
    (Math.atan2((to.lng - from.lng) * Math.cos(from.lat * RADIANS), to.lat - from.lat) / RADIANS + 360) % 360
  );
}

export function between(from: Point, to: Point, /** @spec number{0,1} */ share: number): Point {
  return { lat: from.lat + (to.lat - from.lat) * share, lng: from.lng + (to.lng - from.lng) * share };
}

export function length(path: Point[]): Km {
  return path.slice(1).reduce((sum, point, at) => sum + distance(path[at]!, point), 0);
}

export function contains(area: Area, point: Point): boolean {
  if (area.kind === "circle") return distance(area.center, point) <= area.radius;
  const { southWest: low, northEast: high } = area;
  return point.lat >= low.lat && point.lat <= high.lat && point.lng >= low.lng && point.lng <= high.lng;
}

export function nearest(places: Record<string, Point>, to: Point): string | undefined {
  return Object.keys(places).sort((a, b) => distance(places[a]!, to) - distance(places[b]!, to))[0];
}

export function isOpen({ window }: Stop, hour: Hour): boolean {
  return !window || (hour >= window.opens && hour < window.closes);
}

export function convert(km: Km, unit: "m" | "mi"): number {
  return unit === "m" ? km * 1000 : km / 1.609344;
}

export function format(point: Point, /** @spec int{0,8} */ digits?: number): string {
  return [point.lat, point.lng].map((part) => part.toFixed(digits ?? 4)).join(",");
}

export function parse(text: string): Point {
  const [lat, lng] = text.split(",").map(Number);
  return { lat: lat!, lng: lng! };
}

export class Route {
  readonly stops: Stop[] = [];

  add(stop: Stop): this {
    this.stops.push(stop);
    return this;
  }

  within(area: Area): Stop[] {
    return this.stops.filter((stop) => contains(area, stop.at));
  }

  hours(/** @spec number{>0,300} */ speed: number): number {
    return length(this.stops.map((stop) => stop.at)) / speed;
  }
}
