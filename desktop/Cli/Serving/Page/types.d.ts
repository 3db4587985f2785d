// What the API gives. docs/serve.md lists the routes.

type Point = [number, number];

interface Summary {
  id: string;
  state: string;
  why: string;
  utc: string | null;
  sun_az: number | null;
  sun_el: number | null;
  axis1: number | null;
  axis2: number | null;
  irr: number | null;
  irr_clear: number | null;
  day_kwh_m2: number | null;
  wind: number | null;
  alarm_names: string[];
  online: boolean;
  link: string;
  recording_trouble: string | null;
  age_s: number | null;
  stale: boolean;
}

interface Site { name: string; latitude: number; longitude: number; altitude_metres: number }
interface Advice { number: number; name: string; cause: string; response: string; clears: string }
interface Question { text: string; default: string; choices: string[]; setting: string | null; is_sighting: boolean }
interface Said { kind: string; text: string }
interface Dialogue { turn: string; running: boolean; said: Said[]; question: Question | null; refusal: string | null }

interface Demo {
  faults: string[];
  speed: number;
  site: { latitude: number; longitude: number; altitude: number };
  zone: string;
  sight: Point | null;
  moved: Point;
}

interface Detail {
  now: Summary;
  advice: Advice[];
  aperture: Point | null;
  axes: number;
  today: string;
  wind_limit: string | null;
  sky_version: string;
  log_version: number;
  fits: Fit[];
  setup: Dialogue | null;
  demo: Demo | null;
}

interface Sighting { by: string; azimuth: string; elevation: string; residual: string; left_out: boolean }
interface Fit { utc: string | null; sightings: string; residual: string; verdict: string }
interface Sky { axes: number; path: (Point | null)[]; solstices: (Point | null)[][]; travel: Point[] }
interface DayTotal { date: string; kwh_m2: number | null; tracking_minutes: number | null }

interface Day {
  start: string;
  minutes: { utc: string; measured: number | null; clear: number | null }[];
  events: { utc: string | null; kind: string; text: string }[];
}

interface Reply { ok: boolean; reply: string; rows: string[] }

interface Rule {
  meaning: string;
  unit: string;
  choices: string[];
  minimum: number;
  maximum: number;
  default: string;
  effect: string;
}

interface Setting { name: string; value: string; rule: Rule | null }

interface About {
  steps: string[];
  towns: Site[];
  plan_options: { name: string; takes: string | null; help: string }[];
  largest_file: number;
}

interface Energy { strategy: string; beam_kwh_m2: number | null; global_kwh_m2: number | null }

interface Plan {
  strategies: (Energy & { beam_gain_pct: number | null; global_gain_pct: number | null; tilt_deg: number | null })[];
  monthly: (Energy & { month: string })[];
  daily: (Energy & { date: string })[];
  concentrator?: ({ strategy: string } & Record<string, number | null>)[];
  inputs: Record<string, string>;
  notes: string[];
  warnings: string[];
}

/** What fills the page between the tabs and the orders. */
interface View<News = void> { element: HTMLElement; show(news: News): void }
