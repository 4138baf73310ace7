import { expect } from "chai";
import type { ReadOptions } from "../../../src/io/options";
import { read, rounded, stamps } from "../../support/wind-files";

// Made-up numbers in the layouts of real providers. Unless a case says otherwise, each holds
// 5 m/s from 270° at 2020-01-31 13:00 and then 2.5 m/s from 90°.
interface Expected {
  speed?: number[];
  direction?: number[] | null;
  first?: string | null;
  heights?: (number | null)[];
  deviation?: number[];
  assumed?: true;
  marks?: "end";
  options?: ReadOptions;
}

const KNOTS = [5.144, 2.572];
const MILES = [4.47, 2.235];
const MIDNIGHT = "2020-01-31 00:00";

const LAYOUTS: Record<string, [string, Expected?]> = {
  "the Tartu station, whose components point to where the wind comes from": [
    `begin time,end time,wind mean x,wind mean y
2020-01-31 13:00:00.895985+00,2020-01-31 13:01:00.8+00,-5,0
2020-01-31 13:01:00.895985+00,2020-01-31 13:02:00.8+00,2.5,0`,
    { first: "2020-01-31 13:00:00.895", assumed: true },
  ],
  "the Vaindloo station": [
    `Time (local)\tLatitude\tLongitude\tWind direction [deg]\tWind speed [m/s]\tWind gust [m/s]\tAir pressure [hPa]
31.01.2020 13:00\t59° 49' N\t26° 21' E\t270\t5,0\t8,1\t1001
31.01.2020 13:05\t59° 49' N\t26° 21' E\t90\t2,5\t4,0\t1001`,
  ],
  "a Campbell TOA5 table": [
    `"TOA5","mast","CR1000","1","CR1000.Std.32","CPU:wind.CR1","2","Ten"
"TIMESTAMP","RECORD","WS_ms_S_WVT","WindDir_D1_WVT","WindDir_SD1_WVT","WS_ms_Max","WS_ms_TMx","WS_ms_Std"
"TS","RN","meters/second","Deg","Deg","meters/second","meters/second","meters/second"
"","","WVc","WVc","WVc","Max","TMx","Std"
"2020-01-31 13:00:00",0,5,270,8,9,"2020-01-31 12:53:10",0.5
"2020-01-31 13:10:00",1,2.5,90,8,9,"2020-01-31 13:03:10","NAN"`,
    { marks: "end", deviation: [0.5, NaN] },
  ],
  "a Windographer export with end stamps and a spare separator": [
    `Created 2020-02-01 by Windographer

Elevation = 120 m
Time stamps indicate the end of the time step.

Date/Time,Speed 60 m [m/s],Speed 60 m SD [m/s],Speed 40 m [m/s],Direction 58 m [°],
1/31/2020 1:00 PM,5,0.5,4,270
1/31/2020 1:10 PM,2.5,N/A,-9999,90`,
    { marks: "end", heights: [40, 60], deviation: [0.5, NaN] },
  ],
  "KNMI's hours, in tenths by its legend": [
    `BRON: KNMI
# STN         LON(east)   LAT(north)  ALT(m)      NAME
# 260         5.180       52.100      1.90        De Bilt
YYYYMMDD  = datum (YYYY=jaar,MM=maand,DD=dag) / date
HH        = tijd (HH=uur, UT)
DD        = Windrichting (in graden) 360=noord, 990=veranderlijk
FH        = Uurgemiddelde windsnelheid (in 0.1 m/s)
FF        = Windsnelheid (in 0.1 m/s) over 10 minuten
FX        = Hoogste windstoot (in 0.1 m/s)

# STN,YYYYMMDD,   HH,   DD,   FH,   FF,   FX,    T,    U,   VV

  260,20200131,   13,  270,   50,   60,   90,  -12,   80,   65
  260,20200131,   24,  990,   25,   30,   50,     ,   81,   65`,
    { direction: [270, NaN], marks: "end" },
  ],
  "KNMI's days": [
    `# FHVEC : Vector mean windspeed (in 0.1 m/s)
# FG    : Daily mean windspeed (in 0.1 m/s)
# FHX   : Maximum hourly mean windspeed (in 0.1 m/s)
# STN,YYYYMMDD,DDVEC,FHVEC,   FG,  FHX, FHXH,   TG
  260,20200131,  270,   45,   50,   80,   12,   30
  260,20200201,   90,   20,   25,   40,    3,   31`,
    { first: MIDNIGHT },
  ],
  "SMHI, with small tables above and remarks beside the data": [
    `Stationsnamn;Stationsnummer;Stationsnät;Mäthöjd (meter över marken)
Exempel A;12345;SMHIs stationsnät;10.0

Parameternamn;Beskrivning;Enhet
Vindriktning;medelvärde 10 min, 1 gång/tim;grader
Vindhastighet;medelvärde 10 min, 1 gång/tim;meter per sekund

Tidsperiod (fr.o.m);Tidsperiod (t.o.m);Höjd (meter över havet);Latitud (decimalgrader);Longitud (decimalgrader)
1995-08-01 00:00:00;2020-02-01 07:20:09;4.0;57.1;12.2

Datum;Tid (UTC);Vindriktning;Kvalitet;Vindhastighet;Kvalitet;;Tidsutsnitt:
2020-01-31;13:00:00;270.0;G;5.0;G;;Kvalitetskontrollerade data (utom de senaste 3 mån)
2020-01-31;14:00:00;90.0;G;2.5;Y`,
    { heights: [10] },
  ],
  "FMI in Finnish": [
    `"Havaintoasema","Vuosi","Kuukausi","Päivä","Aika [Paikallinen aika]","Kovin tuulen nopeus [m/s]","Keskituulen nopeus [m/s]","Tuulen suunnan keskiarvo [°]"
"Kemi Ajos","2020","1","31","13:00","7","5","270"
"Kemi Ajos","2020","1","31","14:00","7","2.5","90"`,
    { marks: "end" },
  ],
  "FMI in English": [
    `Year,m,d,Time,Time zone,Wind direction (deg),Gust speed (m/s),Wind speed (m/s)
2020,1,31,13:00,UTC,270,8,5
2020,1,31,13:10,UTC,90,8,2.5`,
    { marks: "end" },
  ],
  "the Estonian weather service": [
    `Tallinn-Harku;;;;;;;
Aasta;Kuu;Päev;Kell (UTC);Õhutemperatuur °C;10 minuti keskmine tuule suund °;10 minuti keskmine tuule kiirus m/s;Tunni maksimum tuule kiirus m/s
2020;1;31;13:00;-1,5;270;5;9,1
2020;1;31;14:00;-1,4;90;2,5;6`,
  ],
  "DWD's ten minutes": [
    `STATIONS_ID;MESS_DATUM;  QN;FF_10;DD_10;eor
         44;202001311300;    3;   5.0; 270;eor
         44;202001311310;    3;   2.5;  90;eor
         44;202001311320;    3;-999;-999;eor`,
    { marks: "end", speed: [5, 2.5, NaN], direction: [270, 90, NaN], assumed: true },
  ],
  "Environment Canada, in km/h and tens of degrees": [
    `"Longitude (x)","Latitude (y)","Station Name","Climate ID","Date/Time (LST)","Year","Month","Day","Time (LST)","Wind Dir (10s deg)","Wind Dir Flag","Wind Spd (km/h)","Wind Spd Flag","Wind Chill","Weather"
"-75.7","45.3","OTTAWA","6105978","2020-01-31 13:00","2020","01","31","13:00","27","","18","","-12","Rain,Fog"
"-75.7","45.3","OTTAWA","6105978","2020-01-31 14:00","2020","01","31","14:00","9","","9","","-11","NA"`,
  ],
  "Meteostat, in km/h that it does not state": [
    `time,temp,dwpt,rhum,prcp,snow,wdir,wspd,wpgt,pres,tsun,coco
2020-01-31 13:00:00,1,0,90,,,270.0,18.0,30,1001,,3
2020-01-31 14:00:00,1,0,90,,,90.0,9.0,,1001,,3`,
    { assumed: true },
  ],
  "Open-Meteo, with a second table below": [
    `latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation
58.4,26.7,60.0,0,GMT,GMT

time,wind_speed_10m (km/h),wind_speed_100m (km/h),wind_direction_10m (°),wind_direction_100m (°),wind_gusts_10m (km/h)
2020-01-31T13:00,10,18,260,270,30
2020-01-31T14:00,5,9,80,90,20

time,wind_speed_10m_max (km/h),wind_gusts_10m_max (km/h)
2020-01-31,20,40`,
    { heights: [10, 100] },
  ],
  "NOAA's LCD, in mph, with marks on values and rows of daily summaries": [
    `STATION,DATE,REPORT_TYPE,SOURCE,DailyAverageWindSpeed,DailySustainedWindSpeed,HourlyWindDirection,HourlyWindGustSpeed,HourlyWindSpeed,WindEquipmentChangeDate
72509014739,2020-01-31T13:00:00,FM-15,7,,,270,,10,2006-10-26
72509014739,2020-01-31T14:00:00,FM-15,7,,,VRB,,5s,2006-10-26
72509014739,2020-01-31T23:59:00,SOD  ,6,7.5,14,,,,2006-10-26`,
    { speed: [...MILES, NaN], direction: [270, NaN, NaN], assumed: true },
  ],
  "NOAA's ISD, with the wind packed in one field": [
    `"STATION","DATE","SOURCE","NAME","WND","TMP"
"26038099999","2020-01-31T13:00:00","4","TALLINN, EN","270,1,N,0050,1","+0010,1"
"26038099999","2020-01-31T14:00:00","4","TALLINN, EN","090,1,N,0025,1","+0010,1"
"26038099999","2020-01-31T15:00:00","4","TALLINN, EN","999,9,9,9999,9","+0010,1"`,
    { speed: [5, 2.5, NaN], direction: [270, 90, NaN] },
  ],
  "NOAA's GSOD": [
    `"STATION","DATE","TEMP","WDSP","WDSP_ATTRIBUTES","MXSPD","GUST"
"1","2020-01-31","  30.1"," 10.0","24"," 15.0","999.9"
"1","2020-02-01","  30.1","  5.0","24"," 15.0","999.9"`,
    { speed: KNOTS, direction: null, first: MIDNIGHT, assumed: true },
  ],
  "the Iowa archive of airport reports": [
    `#DEBUG: Format Typ    -> comma
station,valid,tmpf,drct,sknt,gust,peak_wind_gust,peak_wind_drct,peak_wind_time,metar
DSM,2020-01-31 13:00,30.0,270.00,10.00,M,M,M,M,KDSM 311300Z 27010KT 10SM
DSM,2020-01-31 14:00,30.0,90.00,5.00,M,M,M,M,KDSM 311400Z 09005KT 10SM`,
    { speed: KNOTS },
  ],
  "NASA POWER": [
    `-BEGIN HEADER-
Dates (month/day/year): 01/31/2020 through 01/31/2020
Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 52.1 meters
The value for missing source data: -999
WS10M     MERRA-2 Wind Speed at 10 Meters (m/s)
WD50M     MERRA-2 Wind Direction at 50 Meters (Degrees)
WS50M     MERRA-2 Wind Speed at 50 Meters (m/s)
-END HEADER-
YEAR,MO,DY,HR,WS10M,WD50M,WS50M
2020,1,31,13,4,270,5
2020,1,31,14,2,90,2.5`,
    { heights: [10, 50] },
  ],
  "ERA5 components, which point to where the wind goes": [
    `valid_time,u10,v10,u100,v100,sp,latitude,longitude
2020-01-31 13:00:00,4,0,5,0,99870.1,58.25,26.5
2020-01-31 14:00:00,-2,0,-2.5,0,99870.2,58.25,26.5`,
    { heights: [10, 100], assumed: true },
  ],
  "components with long names": [
    `time,10m_u_component_of_wind [m s**-1],10m_v_component_of_wind [m s**-1]
2020-01-31 13:00,5,0
2020-01-31 14:00,-2.5,0`,
    { heights: [10] },
  ],
  "a typical meteorological year": [
    `690150,"SOME PLACE",CA,-8.0,34.300,-116.167,626
Date (MM/DD/YYYY),Time (HH:MM),GHI (W/m^2),Wdir (degrees),Wdir source,Wdir uncert (code),Wspd (m/s),Wspd source,Wspd uncert (code)
01/02/2020,13:00,0,270,A,7,5.0,A,7
01/02/2020,24:00,0,90,A,7,2.5,A,7`,
    { first: "2020-01-02 13:00", marks: "end" },
  ],
  "PVGIS, with its legend at the foot": [
    `Latitude (decimal degrees): 45.000
month,year
1,2020
2,2007
time(UTC),T2m,RH,G(h),WS10m,WD10m,SP
20200131:1300,2.0,90.1,0.0,5.0,270.0,99800.0
20200131:1400,2.0,90.1,0.0,2.5,90.0,99800.0

T2m: 2-m air temperature (degree Celsius)
WS10m: 10-m total wind speed (m/s)`,
    { heights: [10] },
  ],
  "NSRDB, with its units in a table above": [
    `Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Wind Direction Units,Wind Speed Units
NSRDB,1234,39.7,-105.2,-7,1800,Degrees,m/s
Year,Month,Day,Hour,Minute,GHI,Wind Direction,Wind Speed
2020,1,31,13,0,0,270,5
2020,1,31,13,30,0,90,2.5`,
  ],
  "an EnergyPlus weather file": [
    `LOCATION,Town,-,EST,IWEC,260380,59.4,24.8,2.0,40
DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31
2020,1,31,13,60,?9?9,1,0,90,99000,0,0,250,0,0,0,0,0,0,0,270,5.0,9,9,10,900,9,999999999,0,0.1,0,88,0,0,0
2020,1,31,14,60,?9?9,1,0,90,99000,0,0,250,0,0,0,0,0,0,0,90,2.5,9,9,10,900,9,999999999,0,0.1,0,88,0,0,0`,
    { marks: "end" },
  ],
  "an NDBC buoy": [
    `#YY  MM DD hh mm WDIR WSPD GST  WVHT MWD
#yr  mo dy hr mn degT m/s  m/s     m degT
2020 01 31 13 20  MM 99.0 99.0   MM 999
2020 01 31 13 10  90  2.5  4.0   MM 999
2020 01 31 13 00 270  5.0  7.0  1.2 100`,
    { speed: [5, 2.5, NaN], direction: [270, 90, NaN] },
  ],
  "Met Éireann, in knots by its legend": [
    `Station Name: SOME HEAD
Station Height: 20 M
wdsp:  -  Mean Wind Speed (knot)
wddir: -  Predominant Wind Direction (degree)
ind:   -  Indicator

date,ind,rain,ind,wdsp,ind,wddir
31-jan-2020 13:00,0,0.0,2,10,2,270
31-jan-2020 14:00,0,0.0,2,5,2,90`,
    { speed: KNOTS },
  ],
  "ECA&D": [
    `21-25 FG   : Wind speed in 0.1 m/s
27-31 Q_FG : quality code for FG (0='valid'; 9='missing')

STAID, SOUID,    DATE,   FG, Q_FG
   11,   123,20200131,   50,    0
   11,   123,20200201,   25,    0`,
    { direction: null, first: MIDNIGHT },
  ],
  "Météo-France": [
    `NUM_POSTE;NOM_USUEL;LAT;AAAAMMJJHH;FF;QFF;DD;QDD;FXY;DXY;U;VV
01014002;ARBENT;46.27;2020013113;5.0;1;270;1;7;260;80;2000
01014002;ARBENT;46.27;2020013114;2.5;1;90;1;7;260;80;2000`,
    { assumed: true },
  ],
  "MET Norway, with a footer": [
    `Navn;Stasjon;Tid(norsk normaltid);Middelvind;Vindretning;Høyeste vindkast (1 t)
Fyr;SN123;31.01.2020 13:00;5;270;9
Fyr;SN123;31.01.2020 14:00;2,5;90;9
Data er gyldig per 01.02.2020 (CC BY 4.0), Meteorologisk institutt (MET);;;;;`,
    { assumed: true },
  ],
  "the Australian bureau": [
    `hm,Station Number,Year Month Day Hour Minutes in YYYY,MM,DD,HH24,MI format in Local standard time,Wind speed in km/h,Wind speed quality,Wind direction in degrees true,Speed of maximum windgust in last 10 minutes in  km/h,#
hm, 66037,2020,01,31,13,00, 18.0,N,270, 30.0,#
hm, 66037,2020,01,31,13,30,  9.0,N, 90, 20.0,#`,
  ],
  "Brazil's INMET": [
    `ESTACAO:;EXEMPLO
DATA DE FUNDACAO:;07/05/00
Data;Hora UTC;VENTO, DIREÇÃO HORARIA (gr) (° (gr));VENTO, RAJADA MAXIMA (m/s);VENTO, VELOCIDADE HORARIA (m/s);
2020/01/31;1300 UTC;270;8,1;5;
2020/01/31;1400 UTC;90;4;2,5;`,
  ],
  "rp5, newest first, with directions in Russian words": [
    `# Метеостанция
"Местное время в Тарту";"T";"U";"DD";"Ff";"ff10";"VV"
"31.01.2020 19:00";"1";"80";"Штиль, безветрие";"0";"";"10";
"31.01.2020 16:00";"1";"80";"Ветер, дующий с востока";"2.5";"";"10";
"31.01.2020 13:00";"1";"80";"Ветер, дующий с западо-юго-запада";"5";"12";"10";`,
    { speed: [5, 2.5, 0], direction: [247.5, 90, NaN], assumed: true },
  ],
  "a Russian spreadsheet": [
    `Дата;Срок;Направление ветра, град;Средняя скорость ветра, м/с;Максимальная скорость ветра, м/с
31.01.2020;13;270;5;9
31.01.2020;16;90;2,5;9`,
  ],
  "a Davis station, with names over two rows": [
    `\t\tTemp\tHi\tWind\tWind\tWind\tHi\tHi\tWind
Date\tTime\tOut\tTemp\tSpeed\tDir\tRun\tSpeed\tDir\tChill
1/31/20\t1:00 p\t1.1\t1.2\t5.0\tW\t3.0\t9.0\tWSW\t-2
1/31/20\t1:30 p\t1.1\t1.2\t2.5\tE\t1.5\t9.0\tESE\t-2`,
    { assumed: true },
  ],
  "a table copied from a web page, with units in its cells": [
    `Time,Temperature,Wind,Wind Speed,Wind Gust
"Jan 31, 2020 1:00 PM",30 °F,W,10 mph,20 mph
"Jan 31, 2020 2:00 PM",30 °F,E,5 mph,0 mph`,
    { speed: MILES },
  ],
  "a HOBO logger": [
    `"Plot Title: roof"
"#","Date Time, GMT+02:00","Wind Speed, m/s (LGR S/N: 2041, SEN S/N: 1093)","Gust Speed, m/s (LGR S/N: 2041)","Wind Direction, ø (LGR S/N: 2041)"
1,01/31/20 01:00:00 PM,5.00,7.1,270.0
2,01/31/20 01:10:00 PM,2.50,7.1,90.0`,
  ],
  "a turbine's SCADA export": [
    `# Turbine: T1
# Date and time,Wind speed (m/s),"Wind speed, Standard deviation (m/s)","Wind speed, Maximum (m/s)",Density adjusted wind speed (m/s),Wind direction (°),Nacelle position (°),Power (kW),Rotor speed (RPM),Generator RPM (RPM)
2020-01-31 13:00:00,5,0.5,8,5.1,270,268,300,10,1200
2020-01-31 13:10:00,2.5,0.3,8,2.6,90,91,0,2,200`,
    { deviation: [0.5, 0.3] },
  ],
  "SCADA with short names": [
    `Wind_turbine_name;Date_time;Ba_avg;P_avg;Ws1_avg;Ws_avg;Ws_min;Ws_max;Ws_std;Wa_avg
R1;2020-01-31T14:00:00+01:00;-1;300;5.1;5;3;8;0.5;270
R1;2020-01-31T14:10:00+01:00;-1;0;2.6;2.5;1;4;0.3;90`,
    { options: { speed: "ws_avg", direction: "Wa_avg" }, deviation: [0.5, 0.3], assumed: true },
  ],
  "SCADA with spaces in its dates": [
    `Date/Time,LV ActivePower (kW),Wind Speed (m/s),Theoretical_Power_Curve (KWh),Wind Direction (°)
31 01 2020 13:00,380.04,5,416.3,270
31 01 2020 13:10,0,2.5,0,90`,
  ],
  "a lidar": [
    `Timestamp (end of interval)\t40m Wind Speed (m/s)\t40m Wind Speed Dispersion (m/s)\t40m Wind Speed min (m/s)\t40m Wind Direction (°)\t40m Z-wind (m/s)\t40m CNR (dB)\t40m Data Availability (%)
2020/01/31 13:00\t5\t0.5\t3\t270\t0.1\t-12\t100
2020/01/31 13:10\t2.5\t0.3\t1\t90\t-0.1\t-12\t100`,
    { marks: "end", heights: [40], deviation: [0.5, 0.3] },
  ],
  "a mast where min means minimum": [
    `time,ws_10_min,ws_10_max,ws_10_avg,wd_10_avg
2020-01-31 13:00,1,9,5,270
2020-01-31 13:10,1,9,2.5,90`,
    { heights: [10], assumed: true },
  ],
  "a web service with epoch seconds and one sensor in two units": [
    `time_epoch,wind_mph,wind_kph,wind_degree,wind_dir,gust_kph
1580475600,10,16.1,270,W,30
1580479200,5,8,90,E,30`,
    { speed: MILES },
  ],
  "R's write.table": [
    `"date" "ws" "wd"
"1" "2020-01-31 13:00:00" 5 270
"2" "2020-01-31 14:00:00" 2.5 90`,
    { assumed: true },
  ],
  "aligned text with spaces in its names and a hole in a row": [
    `Station report

Date       Time   Temp  Wind speed  Wind direction
                  degC       knots             deg
--------------------------------------------------
2020-01-31 13:00   1.0        10.0             270
2020-01-31 14:00               5.0              90`,
    { speed: KNOTS },
  ],
  "space-separated text with one name over the date and the time": [
    `timestamp speed (m/s) direction (deg)
2020-01-31 13:00:00 5 270
2020-01-31 13:10:00 2.5 90`,
  ],
  "a Markdown table": [
    `| time | wind speed (m/s) | wind direction |
| --- | --- | --- |
| 2020-01-31 13:00 | 5 | W |
| 2020-01-31 14:00 | 2.5 | east |`,
  ],
  "speeds and directions with no time, and a row of means": [
    "site,speed,direction\nA,5,270\nA,2.5,90\nMean,3.75,180",
    { first: null, assumed: true },
  ],
  "one column with decimal commas": ["Tuule kiirus (m/s)\n5,0\n2,5", { first: null, direction: null }],
  "whole numbers under two names": ["speed,dir\n5,270\n2,90", { speed: [5, 2], first: null, assumed: true }],
  "bare numbers": ["5\n2.5", { first: null, direction: null, assumed: true }],
  "columns with no names, chosen by number": [
    "2020-01-31,13,1.0,270,18.0\n2020-01-31,14,1.0,90,9.0",
    { options: { direction: 4, speed: 5, unit: "km/h" } },
  ],
  "ISD-Lite, whose time shows without names": [
    "2020 01 31 13   -10   270    50\n2020 01 31 14 -9999    90    25",
    { options: { direction: 6, speed: 7, unit: "m/s", scale: 0.1 } },
  ],
  "a mast with booms named by the compass": [
    "time,Wind speed 60m North,Wind speed 40m North,Wind speed 40m East,Vane 58m\n2020-01-31 13:00,5,4,4,270\n2020-01-31 14:00,2.5,2,2,90",
    { heights: [40, 60], assumed: true },
  ],
  "a German mast that calls the speed v": [
    "Datum;Uhrzeit;v 80m [m/s];v 80m max [m/s];Richtung 78m [°]\n31.01.20;13:00;5;9;W\n31.01.20;13:10;2,5;9;O",
    { heights: [80] },
  ],
};

describe("readWind works out the layout of", () => {
  for (const [title, [text, expected = {}]] of Object.entries(LAYOUTS)) {
    it(title, async () => {
      const { speed = [5, 2.5], direction = [270, 90], first = "2020-01-31 13:00" } = expected;
      const record = await read(`${text}\n`, expected.options);
      expect({
        speed: rounded(record.speed),
        direction: rounded(record.direction),
        deviation: rounded(record.speedDeviation),
        first: stamps(record)?.[0] ?? null,
        heights: record.levels.map(({ height }) => height),
        marks: record.stampMarks,
        assumed: record.warnings.some((warning) => warning.includes("states no unit")),
      }).to.deep.equal({
        speed,
        direction,
        deviation: expected.deviation ?? null,
        first,
        heights: expected.heights ?? [null],
        marks: expected.marks ?? "start",
        assumed: expected.assumed ?? false,
      });
    });
  }
});
