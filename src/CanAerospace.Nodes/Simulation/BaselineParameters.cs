namespace CanAerospace.Nodes.Simulation;

// Declared in here, the baseline's own types come before their namesakes in the enclosing namespace.
using AgateBaseline;

/// <summary>Gives each parameter of the baseline system its value in a flight. The spec says who sends it, and when.</summary>
internal sealed class BaselineParameters(IReadOnlyDictionary<BaselineUnit, AerospaceNode> units, Flight flight)
{
    // When the pilot is given another frequency and a code.
    private const double HandOver = 130.3;

    public void AddAll()
    {
        AddAttitude();
        AddAirData();
        AddRadios();
        AddGps();
        AddSystems();
    }

    private void Add<T>(Func<T> read)
        where T : struct, ICanMessage<T>
    {
        CanId id = read().Id;
        var row = (TransmissionSlot)id.Value;
        units[row.GetSender()]
            .Publish<T>(
                BaselineSystem.Schedule.SlotOf(id),
                now =>
                {
                    flight.AdvanceTo(now);
                    return read();
                },
                row.GetOnChange()
            );
    }

    private void AddAttitude()
    {
        Add(() => new BodyLongitudinalAcceleration { Value = flight.Acceleration });
        Add(() => new BodyLateralAcceleration { Value = 0.01 * flight.Gust });
        Add(() => new BodyNormalAcceleration { Value = flight.LoadFactor });
        Add(() => new BodyPitchRate { Value = flight.PitchRate });
        Add(() => new BodyRollRate { Value = flight.RollRate });
        Add(() => new BodyYawRate { Value = flight.YawRate });
        Add(() => new BodyPitchAngle { Value = flight.Pitch });
        Add(() => new BodyRollAngle { Value = flight.Roll });
        Add(() => new HeadingAngle { Value = flight.Heading });
    }

    private void AddAirData()
    {
        Add(() => new AltitudeRate { Value = flight.Climb });
        Add(() => new TrueAirspeed { Value = flight.Speed });
        Add(() => new CalibratedAirspeed { Value = flight.Speed / (1 + (flight.Altitude * 0.000015)) });
        Add(() => new BaroCorrection { Value = 30.02 });
        Add(() => new BaroCorrectedAltitude { Value = flight.Altitude });
        Add(() => new StandardAltitude { Value = flight.Altitude - 92 });
        Add(() => new StaticAirTemperature { Value = 15 - (flight.Altitude * 0.00198) });
    }

    // The field has a localizer, a VOR, a beacon and a DME. The second receiver is on a VOR that lies 30 NM to the south.
    private void AddRadios()
    {
        Add(() => new VhfComFrequency { Radio = 1, Value = flight.Seconds < HandOver ? 118.3 : 124.35 });
        Add(() => new VhfComFrequency { Radio = 2, Value = 121.5 });
        Add(() => new TransponderCode { Value = flight.Seconds < HandOver ? 7000 : 4321 });
        Add(() => new VorIlsFrequency { Receiver = 1, Value = 110.3 });
        Add(() => new VorIlsFrequency { Receiver = 2, Value = 114.6 });
        Add(() =>
            new IlsLocalizerDeviation
            {
                Receiver = 1,
                Value = flight.Distance == 0 ? 0 : Math.Clamp(flight.BearingFromField - 80, -2.5, 2.5),
            }
        );
        Add(() => new IlsLocalizerDeviation { Receiver = 2 });
        Add(() =>
            new IlsGlideslopeDeviation
            {
                Receiver = 1,
                Value = Math.Clamp(flight.Altitude - Flight.FieldElevation - (flight.Distance * 318), -500, 500),
            }
        );
        Add(() => new IlsGlideslopeDeviation { Receiver = 2 });
        Add(() => new VorRadial { Receiver = 1, Value = flight.BearingFromField });
        Add(() =>
            new VorRadial
            {
                Receiver = 2,
                Value = Flight.Wrap(double.RadiansToDegrees(Math.Atan2(flight.Position.East, flight.Position.North + 30))),
            }
        );
        Add(() => new AdfFrequency { Value = 362 });
        Add(() => new AdfBearing { Value = Flight.Wrap(flight.BearingFromField + 180 - flight.Heading) });
        Add(() => new DmeDistance { Value = flight.Distance });
        Add(() =>
            new DmeGroundSpeed
            {
                Value = flight.Speed * Math.Abs(Math.Cos(double.DegreesToRadians(flight.Heading - flight.BearingFromField))),
            }
        );
        Add(() => new DmeTimeToGo { Value = 60 * flight.Distance / Math.Max(flight.Speed, 1) });
    }

    private void AddGps()
    {
        Add(() => new GpsLatitude { Value = 48 + (flight.Position.North / 60) });
        Add(() => new GpsLongitude { Value = 11 + (flight.Position.East / 60 / Math.Cos(double.DegreesToRadians(48))) });
        Add(() => new GpsHeightAboveEllipsoid { Value = flight.Altitude + 150 });
        Add(() => new GpsGroundSpeed { Value = flight.Speed });
        Add(() => new GpsTrueTrack { Value = flight.Heading });
    }

    private void AddSystems()
    {
        double Warmth() => 1 - Math.Exp(-flight.Seconds / 120);
        Add(() => new EngineN1A { Value = 1000 + (1700 * flight.Power) });
        Add(() => new EngineN2A { Value = 1000 + (1700 * flight.Power) });
        Add(() => new EngineTurbineOutletTemperatureA { Value = 550 + (200 * flight.Power) });
        Add(() => new EngineFuelFlowRateA { Value = flight.FuelFlow });
        Add(() => new EngineManifoldPressureA { Value = 11 + (17 * flight.Power) });
        Add(() => new EngineOilPressureA { Value = 50 + (25 * flight.Power) });
        Add(() => new EngineOilTemperatureA { Value = 60 + (25 * Warmth()) });
        Add(() => new EngineCylinderHeadTemperatureA { Value = 130 + (60 * Warmth()) });
        Add(() => new EngineStatus1A { Value = MessageData.FromBshort(1) });
        Add(() => new FuelTankQuantity { Tank = 1, Value = Math.Max(0, 25 - (flight.FuelUsed / 2)) });
        Add(() => new FuelTankQuantity { Tank = 2, Value = Math.Max(0, 24 - (flight.FuelUsed / 2)) });
        Add(() => new FuelSystemPressure { Value = 20 + (8 * flight.Power) });
        Add(() => new LateralStickTrimCommand { Value = 0.02 });
        Add(() => new LongitudinalStickTrimCommand { Value = flight.Pitch / 40 });
        Add(() => new TrimSystemSwitches { Value = MessageData.FromBshort(0) });
        Add(() => new TrimSystemLights { Value = MessageData.FromBshort(0) });
        Add(() => new DcVoltage { Value = 27.6 + (0.6 * Warmth()) });
        Add(() => new DcCurrent { Value = 32 - (12 * Warmth()) });
    }
}
