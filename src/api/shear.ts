export { metOfficeReduction, type MetOfficeReduction } from "../wind/met-office";
export { seaProfile, type SeaProfile, type SeaProfileOptions } from "../wind/sea-profile";
export { ultrasonicSpeed, type UltrasonicPath } from "../wind/ultrasonic";
