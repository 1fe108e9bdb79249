import { phrases } from './phrases';

export interface Place {
  readonly city: string;
  readonly region: string;
  readonly country: string;
  readonly countryCode: string;
  readonly postalCode: string;
  readonly timeZone: string;
  readonly latitude: number;
  readonly longitude: number;
}

const COUNTRIES: Record<string, string> = {
  US: 'United States',
  CA: 'Canada',
  GB: 'United Kingdom',
  AU: 'Australia',
  NZ: 'New Zealand',
  IE: 'Ireland',
};

/** Real ones, so that a row's city, country and coordinates agree. */
export const PLACES: readonly Place[] = phrases(`
  Portland,Oregon,US,97205,America/Los_Angeles,45.52,-122.68
  Madison,Wisconsin,US,53703,America/Chicago,43.07,-89.4
  Austin,Texas,US,78701,America/Chicago,30.27,-97.74
  Denver,Colorado,US,80202,America/Denver,39.74,-104.99
  Boston,Massachusetts,US,02108,America/New_York,42.36,-71.06
  Seattle,Washington,US,98101,America/Los_Angeles,47.61,-122.33
  Atlanta,Georgia,US,30303,America/New_York,33.75,-84.39
  Chicago,Illinois,US,60601,America/Chicago,41.88,-87.63
  San Diego,California,US,92101,America/Los_Angeles,32.72,-117.16
  Toronto,Ontario,CA,M5H 2N2,America/Toronto,43.65,-79.38
  Vancouver,British Columbia,CA,V6B 1A1,America/Vancouver,49.28,-123.12
  Bristol,England,GB,BS1 4DJ,Europe/London,51.45,-2.59
  Edinburgh,Scotland,GB,EH1 1YZ,Europe/London,55.95,-3.19
  Dublin,Leinster,IE,D02 X285,Europe/Dublin,53.35,-6.26
  Melbourne,Victoria,AU,3000,Australia/Melbourne,-37.81,144.96
  Wellington,Wellington,NZ,6011,Pacific/Auckland,-41.29,174.78`).map((line) => {
  const [city, region, countryCode, postalCode, timeZone, latitude, longitude] = line.split(',');
  const position = { latitude: Number(latitude), longitude: Number(longitude) };
  const country = COUNTRIES[countryCode];
  return { city, region, country, countryCode, postalCode, timeZone, ...position };
});
