namespace CanAerospace.Nodes.Simulation;

/// <summary>A light aircraft that takes off, climbs 1,500 ft and then flies a racetrack. The figures are plausible, and of no real type.</summary>
internal sealed class Flight(int seed)
{
    public const double FieldElevation = 600;

    private const double Gravity = 19.06; // knots a second
    private const double LiftOffSpeed = 60;
    private static readonly TimeSpan s_step = TimeSpan.FromMicroseconds(12_500);

    private readonly double _gustPhase = new Random(seed).NextDouble() * Math.Tau;
    private TimeSpan _time;
    private double _turnRate;

    public double Seconds => _time.TotalSeconds;

    /// <summary>Knots.</summary>
    public double Speed { get; private set; }

    /// <summary>Along the body, in g.</summary>
    public double Acceleration { get; private set; }

    /// <summary>Feet.</summary>
    public double Altitude { get; private set; } = FieldElevation;

    /// <summary>Feet a minute.</summary>
    public double Climb { get; private set; }

    public double Heading { get; private set; } = 80;

    public double Pitch { get; private set; }

    public double PitchRate { get; private set; }

    public double Roll { get; private set; }

    public double RollRate { get; private set; }

    public double YawRate => _turnRate * Cos(Roll);

    public double LoadFactor => (1 / Cos(Roll)) + (0.03 * Gust);

    /// <summary>Nautical miles from where the run began.</summary>
    public (double North, double East) Position { get; private set; }

    /// <summary>The share of full power.</summary>
    public double Power { get; private set; } = 0.3;

    /// <summary>Gallons an hour.</summary>
    public double FuelFlow => 2 + (13 * Power);

    public double FuelUsed { get; private set; }

    /// <summary>From -1 to 1, once in the air.</summary>
    public double Gust => Altitude > FieldElevation ? Math.Sin((Seconds * 1.7) + _gustPhase) : 0;

    public double Distance => double.Hypot(Position.North, Position.East);

    public double BearingFromField => Wrap(double.RadiansToDegrees(Math.Atan2(Position.East, Position.North)));

    public static double Wrap(double degrees) => ((degrees % 360) + 360) % 360;

    public void AdvanceTo(TimeSpan now)
    {
        for (; _time + s_step <= now; _time += s_step)
        {
            Step(s_step.TotalSeconds);
        }
    }

    private static double Cos(double degrees) => Math.Cos(double.DegreesToRadians(degrees));

    private void Step(double seconds)
    {
        double wantedClimb = Speed < LiftOffSpeed ? 0 : Math.Clamp((FieldElevation + 1500 - Altitude) * 6, 0, 750);
        bool isCruising = Speed >= LiftOffSpeed && wantedClimb < 700;
        bool isTurning = (int)(Seconds / 60) % 2 == 1;
        Power += ((isCruising ? 0.65 : 1) - Power) * seconds / 2;
        Acceleration = Math.Clamp(((isCruising ? 115 : 80) - Speed) / 8, 0, 3.5 * Power) / Gravity;
        Speed += Acceleration * Gravity * seconds;
        Climb += (wantedClimb - Climb) * seconds / 3;
        Altitude += Climb * seconds / 60;

        // The bank gives three degrees a second, and the nose points along the path, plus the angle of attack.
        double wantedRoll = isTurning ? double.RadiansToDegrees(Math.Atan(double.DegreesToRadians(3) * Speed / Gravity)) : 0;
        double wantedPitch = Speed < LiftOffSpeed ? 0 : 2 + double.RadiansToDegrees(Math.Asin(Climb / (Speed * 101.27)));
        (RollRate, PitchRate) = ((wantedRoll + Gust - Roll) / 2, wantedPitch - Pitch);
        (Roll, Pitch) = (Roll + (RollRate * seconds), Pitch + (PitchRate * seconds));
        _turnRate = double.RadiansToDegrees(Gravity * Math.Tan(double.DegreesToRadians(Roll)) / Math.Max(Speed, LiftOffSpeed));
        Heading = Wrap(Heading + (_turnRate * seconds));
        Position = (Position.North + (Speed * Cos(Heading) * seconds / 3600), Position.East + (Speed * Cos(Heading - 90) * seconds / 3600));
        FuelUsed += FuelFlow * seconds / 3600;
    }
}
