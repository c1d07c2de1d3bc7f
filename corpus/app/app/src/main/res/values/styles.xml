<resources>
    <style name="Title">
        <item name="android:fontFamily">@font/brand</item>
        <item name="android:includeFontPadding">false</item>
        <item name="android:textSize">24sp</item>
    </style>
</resources>
