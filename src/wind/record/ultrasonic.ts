import { requireObject } from "../../basics/options";
import { requirePositive } from "../../basics/values";

/** One path of an ultrasonic anemometer, timed both ways. */
export interface UltrasonicPath {
  /** Metres between the two transducers. */
  length: number;
  /** Seconds that a pulse takes from the first transducer to the second. */
  forwardTime: number;
  /** Seconds that it takes back. */
  reverseTime: number;
}

/**
 * The wind along one path of an ultrasonic anemometer, ½ L (1/t_f − 1/t_r), in m/s. It is negative when the
 * air moves from the second transducer to the first. Sound travels at c + v one way and c − v the other, so
 * the speed of sound c, and with it the temperature, cancels. Source: Jurtom (2017), eq 1, after Vaisala.
 *
 * @example
 * ultrasonicSpeed({ length: 0.2, forwardTime: 0.2 / 350, reverseTime: 0.2 / 330 }); // about 10
 */
export function ultrasonicSpeed(path: UltrasonicPath): number {
  const { length, forwardTime, reverseTime } = requireObject(path, "{ length, forwardTime, reverseTime }");
  const forward = requirePositive(length, "length") / requirePositive(forwardTime, "forwardTime");
  const reverse = length / requirePositive(reverseTime, "reverseTime");
  return (forward - reverse) / 2;
}
